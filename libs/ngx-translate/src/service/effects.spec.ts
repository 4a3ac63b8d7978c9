import { computed, effect } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { I18nStore } from 'ngx-i18n-store';
import { of } from 'rxjs';
import { provideTranslateService, TranslateService, TranslateStore } from '../index';
import { expectSameAs17 } from '../test-support/stage';

const compiler = () => ({
  compile: (text: string) => () => text,
  compileTranslations: (tree: object) =>
    Object.fromEntries(Object.entries(tree).map(([key, text]) => [key, () => text])),
});

describe.each([
  ['no compiler', {}],
  ['a compiler', { compiler }],
])('with %s', (_, plugins) => {
  it.each<[string, (service: TranslateService) => unknown]>([
    ['set', (service) => service.set('b', `${service.instant('a')}!`)],
    ['a merge', (service) => service.setTranslation('en', { b: `${service.instant('a')}!` }, true)],
    ['setTranslation', (service) => service.setTranslation('en', { a: 'A', b: 'A!' })],
    ['use', (service) => [service.use('en'), service.set('b', 'A!')]],
    ['addLangs', (service) => [service.addLangs([...service.getLangs()]), service.set('b', 'A!')]],
    ['setFallbackLang', (service) => [service.setFallbackLang('en'), service.set('b', 'A!')]],
  ])('lets an effect rest that reads text and then calls %s', (_, write) => {
    const loader = () => ({ getTranslation: () => of({ a: 'A' }) });
    TestBed.configureTestingModule({
      providers: provideTranslateService({ loader, lang: 'en', ...plugins }),
    });
    const service = TestBed.inject(TranslateService);
    const shown = computed(() => service.instant('b'));
    expect(shown()).toBe('b');
    let runs = 0;
    TestBed.runInInjectionContext(() =>
      effect(() => {
        if (++runs > 20) return;
        service.instant('a');
        write(service);
      }),
    );
    TestBed.tick();
    expect(runs).toBeLessThan(4);
    expect([shown(), TestBed.inject(I18nStore).instant('b')]).toEqual(['A!', 'A!']);
  });
});

it('has a store that a test makes with new, outside any injector', async () => {
  const log = await expectSameAs17(({ api, app, note, watch }) => {
    const store = new api.TranslateStore();
    watch('store', store.onTranslationChange);
    store.setTranslations('de', { a: 'A' }, false);
    const providers = [
      api.provideTranslateService(),
      { provide: api.TranslateStore, useValue: store },
    ];
    const { service } = app(providers);
    service.use('de');
    note(service.instant('a'), store.getLanguages(), store.getCurrentLang());
  });
  expect(log.at(-1)).toEqual(['A', ['de'], 'de']);
  expect(new TranslateStore().getLanguages()).toEqual([]);
});

it.each<[string, unknown, (raw: never) => object]>([
  ['rows', [['a', 'A']], Object.fromEntries],
  ['text', 'a=A', (text: string) => Object.fromEntries([text.split('=')])],
])('lets a compiler make the dictionary from %s', async (_, raw, compileTranslations) => {
  const log = await expectSameAs17(({ api, app, note }) => {
    const loader = { provide: api.TranslateLoader, useValue: { getTranslation: () => of(raw) } };
    const compiler = { provide: api.TranslateCompiler, useValue: { compileTranslations } };
    note(app(api.provideTranslateService({ loader, compiler, lang: 'en' })).service.instant('a'));
  });
  expect(log.at(-1)).toEqual(['A']);
});
