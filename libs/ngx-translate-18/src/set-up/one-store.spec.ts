import {
  ApplicationInitStatus,
  Component,
  createEnvironmentInjector,
  EnvironmentInjector,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideRouter, type Route } from '@angular/router';
import { RouterTestingHarness } from '@angular/router/testing';
import {
  I18nStore,
  inlineLoader,
  provideI18nStore,
  provideWithTranslations,
  translate,
} from 'ngx-i18n-store';
import { firstValueFrom, map, timer } from 'rxjs';
import {
  provideChildTranslateService,
  provideTranslateService,
  TranslateDirective,
  TranslatePipe,
  TranslateService,
} from '../index';

const slowLoader = (text: Record<string, object>) => () => ({
  getTranslation: (lang: string) => timer(1).pipe(map(() => text[lang] ?? {})),
});
const loader = slowLoader({
  en: { hi: 'Hi {{name}}', only: 'English' },
  de: { hi: 'Hallo {{name}}' },
});
const own = slowLoader({ en: { hi: 'Own' }, de: { hi: 'Eigen' } });
const shop = {
  name: 'shop',
  loader: inlineLoader({
    en: { items: '{n, plural, one {# item} other {# items}}' },
    de: async () => ({ items: '{n} Artikel' }),
  }),
};

@Component({
  imports: [TranslatePipe, TranslateDirective],
  template: `{{ 'hi' | translate: params }}|{{ hi() }}|<i
      translate="shop.items"
      [translateParams]="params"
    ></i>`,
})
class Page {
  readonly params = { name: 'Ann', n: 2 };
  readonly hi = translate('hi', this.params);
}

const page = () => provideWithTranslations({ path: '', component: Page }, shop);
const classic = () => provideTranslateService({ loader, lang: 'en', fallbackLang: 'en' });
const answers = () => firstValueFrom(timer(20));

describe.each([
  ['alone', () => [classic()]],
  ['before provideI18nStore', () => [classic(), provideI18nStore()]],
  ['after provideI18nStore', () => [provideI18nStore(), classic()]],
])('provideTranslateService %s', (_, providers) => {
  async function open(route: Route) {
    TestBed.configureTestingModule({ providers: [providers(), provideRouter([route])] });
    await TestBed.inject(ApplicationInitStatus).donePromise;
    const harness = await RouterTestingHarness.create('/');
    const text = async () => {
      await answers();
      await harness.fixture.whenStable();
      return harness.routeNativeElement!.textContent;
    };
    return { text, service: TestBed.inject(TranslateService), store: TestBed.inject(I18nStore) };
  }

  it('shows one language through both APIs, whichever switches it', async () => {
    const { text, service, store } = await open(page());
    const seen: string[] = [];
    service.onLangChange.subscribe(() =>
      seen.push(`${store.language()} ${service.instant('shop.items', { n: 1 })}`),
    );
    expect(await text()).toBe('Hi Ann|Hi Ann|2 items');

    service.use('de');
    expect(await service.getAsync('hi', { name: 'Bo' })).toBe('Hallo Bo');
    expect(await text()).toBe('Hallo Ann|Hallo Ann|2 Artikel');
    expect([service.currentLang(), store.instant('only')]).toEqual(['de', 'English']);

    expect(await store.setLanguage('en')).toBe(true);
    expect(await text()).toBe('Hi Ann|Hi Ann|2 items');
    expect(seen).toEqual(['de 1 Artikel', 'en 1 item']);
  });

  it('gives a dictionary to a use() that is overtaken', async () => {
    const { service } = await open(page());
    const overtaken = firstValueFrom(service.use('de'));
    service.use('fr');
    expect(await overtaken).toEqual(expect.any(Object));
  });

  it('shows the text that either API sets', async () => {
    const { text, service, store } = await open(page());
    service.set('hi', 'Hey {{name}}');
    expect(await text()).toBe('Hey Ann|Hey Ann|2 items');
    store.setMessages('en', { hi: 'Yo {{name}}', shop: { items: 'Some' } });
    expect(await text()).toBe('Yo Ann|Yo Ann|Some');
  });

  it("shows a child's keys to both APIs below it, across a switch and a reload", async () => {
    const child = provideChildTranslateService({ loader: own });
    const { text, service, store } = await open({ path: '', providers: child, children: [page()] });
    expect(await text()).toBe('Own|Own|2 items');
    service.use('de');
    expect(await text()).toBe('Eigen|Eigen|2 Artikel');
    await store.reload();
    expect(await text()).toBe('Eigen|Eigen|2 Artikel');
    expect(service.instant('hi', { name: 'Ann' })).toBe('Hallo Ann');
  });

  it("shows a route's own keys in the old pipe", async () => {
    const local = { name: 'local', namespace: false as const, loader: () => ({ hi: 'Near' }) };
    const { text } = await open(provideWithTranslations(page(), local));
    expect(await text()).toBe('Near|Near|2 items');
  });

  it('keeps nothing of a child that is gone', async () => {
    const { store } = await open(page());
    const texts = [];
    for (const config of [{ loader: own }, {}, { loader: own }]) {
      const root = TestBed.inject(EnvironmentInjector);
      const injector = createEnvironmentInjector(provideChildTranslateService(config), root);
      texts.push(await injector.get(TranslateService).getAsync('hi', { name: 'Ann' }));
      injector.destroy();
      await answers();
    }
    expect(texts).toEqual(['Own', 'Hi Ann', 'Own']);
    expect([...store.dictionaries().get('en')!.keys()].sort()).toEqual(['', 'shop']);
  });
});
