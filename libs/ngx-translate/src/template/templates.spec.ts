import { Component, signal, type Type } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import * as version18 from '@ngx-translate/core';
import { EMPTY, of } from 'rxjs';
import * as ours from '../index';
import { type Api, expectSameAs17, type Stage, stage } from '../test-support/stage';

const en = { a: 'A {{n}}', b: 'B', tree: { x: 'X' }, only: 'English', link: 'See {{slot}} {{n}}' };
const de = { a: 'Ä {{n}}', b: 'ß', tree: { x: 'Ü' }, link: '{{slot}} sehen' };

/** Shows a template, and notes its HTML after each step of an application's life. */
async function play({ api, loader, note }: Stage, template: string, imports: Type<unknown>[]) {
  const Host = Component({ template, imports })(
    class {
      key = signal('a');
      n = signal(1);
    },
  );
  const root = loader();
  TestBed.configureTestingModule({
    providers: [api.provideTranslateService({ loader: root.provider, lang: 'en' })],
  });
  const fixture = TestBed.createComponent(Host);
  const service = TestBed.inject(api.TranslateService);
  const steps = [
    () => undefined,
    () => root.answer('en', en),
    () => fixture.componentInstance.n.set(2),
    () => service.use('de'),
    () => root.answer('de', de),
    () => service.setFallbackLang('en'),
    () => fixture.componentInstance.key.set('b'),
    () => service.set('b', 'Neu'),
  ];
  for (const step of steps) {
    step();
    await fixture.whenStable();
    note(fixture.nativeElement.innerHTML.replace(/<!--.*?-->/g, ''));
  }
}

it.each([
  `{{ key() | translate: { n: n() } }} {{ 'only' | translate }} {{ 'none' | translate }}`,
  `{{ 'a' | translate: "{n: 5}" }} {{ 'a' | translate: "{'n': 'x'}" }} {{ 'a' | translate: '{"n":1}' }}`,
  `{{ ('tree' | translate).x }} {{ '' | translate }} {{ null | translate }}`,
  `<i [translate]="key()" [translateParams]="{ n: n() }"></i><i translate="only"></i>`,
  `<i translate [translateParams]="{ n: n() }"> a <b>b</b> only </i><i ngx-translate>b</i>`,
  `<i translate="tree"></i><i translate="b"><b>child</b></i><i translate>none</i><i translate></i>`,
])('shows %s as version 17 does', async (template) => {
  const log = await expectSameAs17((on) => play(on, template, [on.api.TranslateModule]));
  expect(new Set(log.map(String)).size).toBeGreaterThan(4);
});

it.each([
  `<p *translateBlock="let t">{{ t(key(), { n: n() }) }} {{ t('only') }}</p>`,
  `<p translateSlots="link" [translateParams]="{ n: n() }"><ng-template translateSlot="slot"><a>{{ key() }}</a></ng-template></p>`,
  `<p [ngxTranslate]="key()"></p><p translate="only">Text</p>`,
])('shows %s as version 18 does', async (template) => {
  const logs = [];
  for (const api of [version18 as unknown as Api, ours]) {
    TestBed.resetTestingModule();
    const on = stage(api);
    const slots = [api.TranslateSlotDirective, api.TranslateSlotsComponent];
    await play(on, template, [api.TranslateBlockDirective, api.TranslateDirective, ...slots]);
    // Until the first load, 18 shows the key where 17, and so ours, leaves the content.
    logs.push(on.log.slice(2));
  }
  expect(logs[1]).toEqual(logs[0]);
});

it('follows a content key that is bound, and keeps colons in string params', async () => {
  const on = stage(ours);
  const template = `<i translate>{{ key() }}</i>{{ 'a' | translate: "{n: 'at 10:30'}" }}`;
  await play(on, template, [ours.TranslateModule]);
  expect(on.log.at(-1)).toEqual(['<i translate="">Neu</i>Ä at 10:30']);
});

it('names the params that it cannot read', async () => {
  TestBed.configureTestingModule({ providers: [ours.provideTranslateService()] });
  const template = `{{ 'a' | translate: 'oops' }}`;
  const Host = Component({ template, imports: [ours.TranslatePipe] })(class extends Object {});
  expect(() => TestBed.createComponent(Host).detectChanges()).toThrow(/received: oops/);
});

it('works with the stub of the service that tests commonly provide', async () => {
  const stub = { get: (key: string) => of(`<${key}>`), onLangChange: EMPTY };
  TestBed.configureTestingModule({
    providers: [{ provide: ours.TranslateService, useValue: stub }],
  });
  const template = `{{ 'a' | translate }}<i translate>b</i>`;
  const Host = Component({ template, imports: [ours.TranslateModule] })(class extends Object {});
  const fixture = TestBed.createComponent(Host);
  await fixture.whenStable();
  expect(fixture.nativeElement.textContent).toBe('<a><b>');
});
