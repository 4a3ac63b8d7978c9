import { ApplicationInitStatus, Component, inject } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideRouter, type Route } from '@angular/router';
import { RouterTestingHarness } from '@angular/router/testing';
import {
  I18nStore,
  inlineLoader,
  provideI18nStore,
  provideWithTranslations,
  translate,
  withLanguageGuards,
} from 'ngx-i18n-store';
import { firstValueFrom, map, timer } from 'rxjs';
import {
  provideChildTranslateService,
  provideTranslateService,
  TranslateModule,
  TranslateService,
} from '../index';
import { heldLoader } from '../test-support/stage';

const slowLoader = (text: Record<string, object>) => () => ({
  getTranslation: (lang: string) => timer(1).pipe(map(() => text[lang] ?? {})),
});
const loader = slowLoader({
  en: { hi: 'Hi {{name}}', only: 'English' },
  de: { hi: 'Hallo {{name}}' },
});
const shop = {
  name: 'shop',
  loader: inlineLoader({
    en: { items: '{n, plural, one {# item} other {# items}}', tags: ['new'] },
    de: async () => ({ items: '{n} Artikel', tags: ['neu'] }),
  }),
};

@Component({
  imports: [TranslateModule],
  template: `{{ 'hi' | translate: params }}|{{ hi() }}|{{ service.instant('hi', params) }}|<i
      translate="shop.items"
      [translateParams]="params"
    ></i>`,
})
class Page {
  readonly params = { name: 'Ann', n: 2 };
  readonly hi = translate('hi', this.params);
  readonly service = inject(TranslateService);
}

async function open(providers: unknown[], route: Route) {
  TestBed.configureTestingModule({ providers: [providers, provideRouter([route])] });
  await TestBed.inject(ApplicationInitStatus).donePromise;
  const harness = await RouterTestingHarness.create('/');
  const text = async () => {
    await harness.fixture.whenStable();
    return harness.routeNativeElement!.textContent;
  };
  return { text, service: TestBed.inject(TranslateService), store: TestBed.inject(I18nStore) };
}

const classic = () => provideTranslateService({ loader, lang: 'en', fallbackLang: 'en' });
const page = { path: '', component: Page };

describe.each([
  ['alone', () => [classic()]],
  ['before provideI18nStore', () => [classic(), provideI18nStore()]],
  ['after provideI18nStore', () => [provideI18nStore(), classic()]],
])('provideTranslateService %s', (_, providers) => {
  it('shows one language through both APIs, whichever switches it', async () => {
    const { text, service, store } = await open(providers(), provideWithTranslations(page, shop));
    const seen: string[] = [];
    service.onLangChange.subscribe(() =>
      seen.push(`${store.language()} ${service.instant('shop.items', { n: 1 })}`),
    );
    expect(await text()).toBe('Hi Ann|Hi Ann|Hi Ann|2 items');

    await firstValueFrom(service.use('de'));
    expect(await text()).toBe('Hallo Ann|Hallo Ann|Hallo Ann|2 Artikel');
    expect([store.instant('only'), service.instant('shop.tags')]).toEqual(['English', ['neu']]);

    expect(await store.setLanguage('en')).toBe(true);
    expect(await text()).toBe('Hi Ann|Hi Ann|Hi Ann|2 items');
    expect(seen).toEqual(['de 1 Artikel', 'en 1 item']);
  });

  it('shows the text that either API sets', async () => {
    const { text, service, store } = await open(providers(), provideWithTranslations(page, shop));
    service.set('hi', 'Hey {{name}}');
    expect(await text()).toBe('Hey Ann|Hey Ann|Hey Ann|2 items');
    store.setMessages('en', { hi: 'Yo {{name}}', shop: { items: 'Some' } });
    expect(await text()).toBe('Yo Ann|Yo Ann|Yo Ann|Some');
    expect(service.instant('shop')).toEqual({ items: 'Some', tags: ['new'] });
  });

  it('reloads and changes the fallback through either API', async () => {
    const { service, store } = await open(providers(), provideWithTranslations(page, shop));
    for (const reload of [() => firstValueFrom(service.reloadLang('en')), () => store.reload()]) {
      service.set('only', 'Edited');
      await reload();
      expect([service.instant('only'), store.instant('only')]).toEqual(['English', 'English']);
    }
    await firstValueFrom(service.use('fr'));
    service.setFallbackLang('de');
    expect((await firstValueFrom(service.onFallbackLangChange)).lang).toBe('de');
    expect(store.instant('hi', { name: 'Ann' })).toBe('Hallo Ann');
    expect(await service.getAsync('shop.items', { n: 2 })).toBe('2 Artikel');
  });

  it('keeps the keys of a local child below it, and follows the language', async () => {
    const own = slowLoader({ en: { hi: 'Own' }, de: { hi: 'Eigen' } });
    const child = provideChildTranslateService({ loader: own, local: true });
    const children = [provideWithTranslations(page, shop)];
    const { text, service } = await open(providers(), { path: '', providers: child, children });
    expect(await text()).toBe('Own|Own|Own|2 items');
    await firstValueFrom(service.use('de'));
    expect(await text()).toBe('Eigen|Eigen|Eigen|2 Artikel');
    expect(service.instant('hi', { name: 'Ann' })).toBe('Hallo Ann');
  });
});

describe('with no provideI18nStore', () => {
  it('fetches nothing until it is needed, and leaves <html> alone', async () => {
    const held = heldLoader();
    const providers = [provideTranslateService({ loader: () => held, fallbackLang: 'en' })];
    document.documentElement.lang = 'xx';
    const store = TestBed.configureTestingModule({ providers }).inject(I18nStore);
    expect(held.open).toEqual([]);
    const switched = store.setLanguage('ar');
    expect([store.pendingLanguage() ?? store.language(), store.loading()]).toEqual(['ar', true]);
    held.answer('ar', { a: 'أ' });
    expect([await switched, store.instant('a')]).toEqual([true, 'أ']);
    expect(document.documentElement.lang).toBe('xx');
    await expect(store.setLanguage('../x')).rejects.toMatchObject({ code: 'unsupported-language' });
  });

  it('does not hold a navigation for a parent language that nobody asked for', async () => {
    const providers = provideTranslateService({ loader, lang: 'de-CH', fallbackLang: 'en' });
    const { store } = await open(providers, provideWithTranslations(page, shop));
    expect(store.instant('shop.items', { n: 1 })).toBe('1 Artikel');
  });
});

describe('with provideI18nStore', () => {
  it("reads the store's own dictionaries, and switches through its features", async () => {
    const text = inlineLoader({ en: { hi: 'Hi' }, de: async () => ({ hi: '{n, number} Grüße' }) });
    const guards = withLanguageGuards((tag) => (tag === 'lb' ? 'de' : tag));
    const config = { loader: text, languages: ['en', 'de'] };
    const providers = [provideI18nStore(config, guards), provideTranslateService()];
    const { service } = await open(providers, provideWithTranslations(page, shop));
    service.use('lb');
    expect(await service.getAsync('hi', { n: 1000 })).toBe('1.000 Grüße');
    expect([service.currentLang, service.getLangs()]).toEqual(['de', ['en', 'de']]);
  });

  it("adds an extending child's messages for everyone, in every language", async () => {
    const own = slowLoader({ en: { shop: { items: 'Own' } }, de: { shop: { items: 'Eigen' } } });
    const route = { ...page, providers: provideChildTranslateService({ loader: own }) };
    const { text, store } = await open([provideI18nStore(), classic()], route);
    await store.setLanguage('de');
    expect(await text()).toBe('Hallo Ann|Hallo Ann|Hallo Ann|Eigen');
    expect(store.instant('shop.items')).toBe('Eigen');
  });

  it('announces a use of the shown language, and hands a failure to the caller', async () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation();
    const providers = [provideI18nStore({ languages: ['en'] }), classic()];
    const { service } = await open(providers, provideWithTranslations(page, shop));
    service.use('en');
    expect((await firstValueFrom(service.onLangChange)).lang).toBe('en');
    const failure = { code: 'unsupported-language' };
    await expect(firstValueFrom(service.use('fr'))).rejects.toMatchObject(failure);
    warn.mockRestore();
  });
});
