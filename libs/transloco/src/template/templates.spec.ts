import { Component, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import fc from 'fast-check';
import { config as rxjs } from 'rxjs';
import { fuzzRuns } from '../../../../tools/jest/fuzz';
import { answer, config, key, lang, tree } from '../test-support/arbitraries';
import { type Api, expectSameAsTransloco } from '../test-support/stage';

const TEMPLATE = `
  <p>{{ key() | transloco: { x: n() } }} {{ 'a' | transloco: {} : 'fr' }} {{ 'a' | transloco: {} : 'de|static' }}</p>
  <p *transloco="let t; currentLang as shown">{{ shown }} {{ t(key(), { x: n() }) }}</p>
  <p *transloco="let t; prefix: 'b'; loadingTpl: waiting">{{ t('a') }}</p>
  <p *transloco="let t; scope: 'my-shop'; read: 'myShop'">{{ t('a') }}</p>
  <p *transloco="let t; lang: 'fr'">{{ t('a') }}</p>
  <p [transloco]="key()" [translocoParams]="{ x: n() }"></p>
  <p transloco="myShop.a" translocoScope="my-shop" translocoLang="de|static"></p>
  <p>{{ '' | transloco }} {{ json(text()) }} {{ json(texts()) }} {{ json(tree()) }}</p>
  <ng-template #waiting>Waiting</ng-template>`;

const inline = Object.fromEntries(
  ['en', 'de', 'fr'].map((tag) => [tag, async () => ({ default: { a: `Inline ${tag} {{x}}` } })]),
);

const PROVIDERS = {
  none: () => [],
  scope: (api: Api) => api.provideTranslocoScope('my-shop'),
  'two scopes': (api: Api) =>
    api.provideTranslocoScope('other', { scope: 'admin/users', alias: 'myShop' }),
  'an old scope': (api: Api) => [{ provide: api.TRANSLOCO_SCOPE, useValue: 'my-shop' }],
  inline: (api: Api) => api.provideTranslocoScope({ scope: 'my-shop', loader: inline }),
  lang: (api: Api) => [api.provideTranslocoLang('de')],
  'static lang': (api: Api) => [api.provideTranslocoLang('de|static')],
  'loading HTML': (api: Api) => [api.provideTranslocoLoadingTpl('<b>Loading</b>')],
};

const step = fc.oneof(
  { weight: 8, arbitrary: answer },
  { weight: 2, arbitrary: fc.tuple(fc.constant('switch' as const), lang) },
  fc.tuple(fc.constant('key' as const), key),
  fc.tuple(fc.constant('n' as const), fc.nat(3)),
  fc.tuple(fc.constant('set' as const), tree),
);

// jsdom has no `innerText`.
beforeAll(() =>
  Object.defineProperty(HTMLElement.prototype, 'innerText', {
    set(this: HTMLElement, text: string) {
      this.textContent = text;
    },
  }),
);

it.each(Object.entries(PROVIDERS))('shows what Transloco 8 shows, with %s', (_, providers) =>
  fc.assert(
    fc.asyncProperty(
      fc.array(step, { maxLength: 20, size: 'max' }),
      config,
      async (steps, given) => {
        await expectSameAsTransloco(async ({ api, app, held, note }) => {
          // In both, a load that fails for good is an error of each template that waits for it.
          rxjs.onUnhandledError = () => undefined;
          const service = app({ fallbackLang: 'en', ...given });
          const Host = Component({
            template: TEMPLATE,
            imports: [api.TranslocoModule],
            providers: providers(api),
          })(
            class {
              key = signal('a');
              n = signal(1);
              text = api.translateSignal(this.key, { x: this.n });
              texts = api.translateSignal(['a', 'c']);
              tree = api.translateObjectSignal('b', undefined, 'de');
              json(read: unknown) {
                return JSON.stringify(read);
              }
            },
          );
          const fixture = TestBed.createComponent(Host);
          for (const [name, ...values] of [['n', 1] as const, ...steps]) {
            if (name === 'switch') service.setActiveLang(values[0] as string);
            else if (name === 'set') service.setTranslation(values[0] as object);
            else if (name === 'key' || name === 'n')
              fixture.componentInstance[name].set(values[0] as never);
            else if (held.open.length)
              held[name](+values[0]! % held.open.length, values[1] as object);
            try {
              // Twice, with a turn between for the inline loaders.
              TestBed.tick();
              await new Promise((resolve) => setTimeout(resolve));
              TestBed.tick();
            } catch (error) {
              note('A signal has failed', (error as Error).name);
              return fixture.destroy();
            }
            note(fixture.nativeElement.innerHTML.replace(/<!--.*?-->/g, ''));
          }
        });
      },
    ),
    fuzzRuns(20),
  ),
);
