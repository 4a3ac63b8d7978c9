import {
  computed,
  effect,
  inject,
  Injectable,
  Injector,
  runInInjectionContext,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import * as version18 from '@ngx-translate/core';
import { defer, of, Subject, throwError } from 'rxjs';
import * as ours from '../index';
import { expectSameAs18 } from '../test-support/stage';

it('exports what version 18 does', () => {
  expect(Object.keys(ours).sort()).toEqual(Object.keys(version18).sort());
});

it('answers in the language that is used, although its fallback arrives first', async () => {
  const log = await expectSameAs18(({ api, app, loader, watch }) => {
    const held = loader();
    const config = { loader: held.provider, lang: 'de', fallbackLang: 'en' };
    watch('get', app(api.provideTranslateService(config)).service.get('title'));
    held.answer('en', { title: 'English' });
    held.answer('de', { title: 'Deutsch' });
  });
  expect(log).toContainEqual(['get', 'Deutsch']);
});

it('gives nothing for an empty key, and has no language at first', async () => {
  const log = await expectSameAs18(({ api, app, note, watch }) => {
    const { service } = app(api.provideTranslateService());
    watch('get', service.get(''));
    note(service.instant(''), service.instant([]), service.currentLang(), service.fallbackLang());
  });
  expect(log.at(-1)).toEqual(['', '', null, null]);
});

it('takes each answer of a loader that emits again, through the compiler', async () => {
  const log = await expectSameAs18(({ api, app, note, watch }) => {
    const rows = new Subject<string[][]>();
    const { service } = app(
      api.provideTranslateService({
        loader: () => ({ getTranslation: () => rows }),
        compiler: () => ({ compileTranslations: Object.fromEntries }),
      }),
    );
    watch('use', service.use('en'));
    rows.next([['a', 'One']]);
    rows.next([['a', 'Two']]);
    note(service.instant('a'));
  });
  expect(log.at(-1)).toEqual(['Two']);
});

it.each([
  1,
  2,
  { count: 2, delay: 5 },
  { count: 2, shouldRetry: () => false },
  { count: 2, shouldRetry: () => undefined },
])('tries again as retry: %j asks', async (retry) => {
  jest.useFakeTimers();
  await expectSameAs18(({ api, app, note, watch }) => {
    let tries = 0;
    const answer = defer(() => (++tries > 2 ? of({ a: 'A' }) : throwError(() => new Error('No'))));
    const loader = () => ({ getTranslation: () => answer });
    const { service } = app(api.provideTranslateService({ loader, retry }));
    watch('use', service.use('en'));
    for (const time of [5, 5, 100, 100]) {
      jest.advanceTimersByTime(time);
      note(tries, service.currentLang(), service.instant('a'));
    }
  });
  jest.useRealTimers();
});

it("asks a child's own missing handler, and passes its Observable on", async () => {
  const log = await expectSameAs18(({ api, app, note, watch }) => {
    const root = app(api.provideTranslateService({ lang: 'en' }));
    const missingTranslationHandler = () => ({
      handle: ({ key, interpolateParams }: ours.MissingTranslationHandlerParams) =>
        of(`${key}? ${JSON.stringify(interpolateParams)}`),
    });
    const { service } = app(
      api.provideChildTranslateService({ missingTranslationHandler }),
      root.injector,
    );
    note(service.instant(['a']), root.service.instant('a'), service.getRoot() === root.service);
    watch('get', service.get(['a', 'b'], { n: 1 }));
  });
  expect(log).toContainEqual(['get', { a: 'a? {"n":1}', b: 'b? {"n":1}' }]);
});

it('ends its streams, and shows its store as signals', () =>
  expectSameAs18(({ api, app, note }) => {
    const { service, injector } = app(api.provideTranslateService({ lang: 'en', langs: ['fr'] }));
    const store = injector.get(api.TranslateStore);
    const state = computed(() => [
      store.translations(),
      store.languages(),
      store.lastTranslationChange(),
    ]);
    note(state());
    service.set('a.b', 'B');
    note(state(), store.getTranslationValue('en', 'a.b'));
    service.resetLang('en');
    note(state());
    injector.destroy();
  }));

it('runs an effect that reads text and calls use() as often as version 18 does', () =>
  expectSameAs18(({ api, note }) => {
    TestBed.configureTestingModule({ providers: api.provideTranslateService({ lang: 'en' }) });
    const service = TestBed.inject(api.TranslateService);
    let runs = 0;
    TestBed.runInInjectionContext(() =>
      effect(() => {
        if (++runs < 20) note(service.instant('a'), service.currentLang(), !!service.use('en'));
      }),
    );
    TestBed.tick();
    service.set('a', 'A');
    TestBed.tick();
  }));

it("lets a subclass use the service's protected members", async () => {
  const log = await expectSameAs18(({ api, app, note }) => {
    @Injectable()
    class Branded extends api.TranslateService {
      readonly ownStore = inject(api.TranslateStore) === this.store;
      protected override getTextToInterpolate(key: string, lang?: string) {
        return (
          super.getTextToInterpolate(`brand.${key}`, lang) ?? super.getTextToInterpolate(key, lang)
        );
      }
    }
    const own = { provide: api.TranslateService, useClass: Branded };
    const { service } = app([api.provideTranslateService({ lang: 'en' }), own]);
    service.setTranslation('en', { a: 'A', b: 'B', brand: { a: 'Ours {{n}}' } });
    note(service.instant(['a', 'b'], { n: 1 }), (service as Branded).ownStore);
  });
  expect(log.at(-1)).toEqual([{ a: 'Ours 1', b: 'B' }, true]);
});

it('gives a second instance a language of its own, and a second store messages of its own', async () => {
  const log = await expectSameAs18(({ api, app, note }) => {
    @Injectable()
    class MailTexts extends api.TranslateService {}
    const loader = () => ({ getTranslation: (lang: string) => of({ a: `A in ${lang}` }) });
    const root = app([api.provideTranslateService({ lang: 'en', loader }), MailTexts]);
    root.service.use('de');
    const others = [
      app([api.TranslateService], root.injector).service,
      root.injector.get(MailTexts),
    ];
    others[1]!.use('fr');
    runInInjectionContext(root.injector, () => new api.TranslateStore()).setTranslations(
      'de',
      { a: 'Scratch' },
      false,
    );
    note(...[root.service, ...others].map((service) => service.instant('a')));
  });
  expect(log.at(-1)).toEqual(['A in de', 'A in en', 'A in fr']);
});

it('looks in the languages that its getters name', async () => {
  const log = await expectSameAs18(({ api, app, note }) => {
    const { service } = app(api.provideTranslateService({ lang: 'at' }));
    service.setTranslation('de', { a: 'Deutsch' });
    service.setTranslation('en', { b: 'English' });
    jest.spyOn(service, 'getCurrentLang').mockReturnValue('de');
    jest.spyOn(service, 'getFallbackLangs').mockReturnValue(['en']);
    note(service.instant(['a', 'b']));
  });
  expect(log.at(-1)).toEqual([{ a: 'Deutsch', b: 'English' }]);
});

it('works in an injector that is made by hand, with a loader that gives a promise', async () => {
  const log = await expectSameAs18(async ({ api, note }) => {
    const loader = () => ({ getTranslation: async () => ({ a: 'A' }) });
    const injector = Injector.create({
      providers: api.provideTranslateService({ lang: 'en', loader }),
    });
    note(await injector.get(api.TranslateService).getAsync('a'));
  });
  expect(log).toEqual([['A']]);
});
