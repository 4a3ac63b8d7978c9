import { Component, computed, Injectable, type Signal, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { EMPTY } from 'rxjs';
import { type Api, expectSameAs18, type Stage } from '../test-support/stage';

const en = { a: 'A {{n}}', b: 'B', tree: { x: 'X' }, only: 'English', link: 'See {{slot}} {{n}}' };
const de = { a: 'Ä {{n}}', b: 'ß', tree: { x: 'Ü' }, link: '{{slot}} sehen' };

const TEMPLATES = [
  `{{ key() | translate: { n: n() } }} {{ 'only' | translate }} {{ 'none' | translate }}`,
  `{{ 'a' | translate: "{n: 5}" }} {{ ('tree' | translate).x }} {{ '' | translate }} {{ null | translate }}`,
  `<i [translate]="key()" [translateParams]="{ n: n() }"></i><i [ngxTranslate]="'only'">Text</i>`,
  `<i translate [translateParams]="{ n: n() }"> a <b>b</b> only </i><i ngx-translate>b</i>`,
  `<i translate="tree"></i><i translate="b"><b>child</b></i><i translate>none</i><i translate></i>`,
  `<p *translateBlock="let t">{{ t(key(), { n: n() }) }} {{ t('only') }}</p>`,
  `<p translateSlots="link" [translateParams]="{ n: n() }"><ng-template translateSlot="slot"><a>{{ key() }}</a></ng-template></p>`,
];

/** Shows a template, and gives a function that notes its HTML after each of some steps. */
function show({ api, note }: Stage, template: string, providers: unknown[]) {
  const imports = [
    api.TranslatePipe,
    api.TranslateDirective,
    api.TranslateBlockDirective,
    api.TranslateSlotsComponent,
    api.TranslateSlotDirective,
  ];
  const Host = Component({ template, imports })(
    class {
      key = signal('a');
      n = signal(1);
    },
  );
  const fixture = TestBed.configureTestingModule({ providers }).createComponent(Host);
  const host = fixture.componentInstance;
  return async (...steps: (() => unknown)[]) => {
    for (const step of [() => undefined, ...steps, () => host.n.set(2), () => host.key.set('b')]) {
      step();
      await fixture.whenStable();
      note(fixture.nativeElement.innerHTML.replace(/<!--.*?-->/g, ''));
    }
  };
}

function shouting(api: Api) {
  @Injectable()
  class Shouting extends api.TranslateService {
    override instant(key: string, params?: object) {
      const text = super.instant(key, params);
      return typeof text === 'string' ? `${text}!` : text;
    }
  }
  return [{ provide: api.TranslateService, useClass: Shouting }];
}

describe.each(TEMPLATES)('%s', (template) => {
  it.each([
    ['the service', () => []],
    ['a subclass', shouting],
  ])('shows what version 18 does, on %s', async (_, more) => {
    const log = await expectSameAs18((on) => {
      const held = on.loader();
      const root = on.api.provideTranslateService({ loader: held.provider, lang: 'en' });
      const play = show(on, template, [root, more(on.api)]);
      const service = TestBed.inject(on.api.TranslateService);
      return play(
        () => held.answer('en', en),
        () => service.use('de'),
        () => held.answer('de', de),
        () => service.setFallbackLang('en'),
        () => service.set('b', 'Neu'),
      );
    });
    expect(new Set(log.map(String)).size).toBeGreaterThan(4);
  });

  it('shows what version 18 does, on a stub', async () => {
    const log = await expectSameAs18((on) => {
      const read = <T>(value: T | Signal<T>) =>
        typeof value === 'function' ? (value as Signal<T>)() : value;
      const stub = {
        currentLang: signal('en'),
        onTranslationRefresh: EMPTY,
        instant: (key: string) => `[${key} in ${stub.currentLang()}]`,
        translate: (key: string | Signal<string>) => computed(() => stub.instant(read(key))),
      };
      const play = show(on, template, [{ provide: on.api.TranslateService, useValue: stub }]);
      return play(() => stub.currentLang.set('de'));
    });
    expect(log.join()).toContain(' in en]');
  });
});
