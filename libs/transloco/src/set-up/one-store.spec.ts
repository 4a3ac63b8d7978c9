import {
  HttpErrorResponse,
  HttpResponse,
  provideHttpClient,
  withInterceptors,
} from '@angular/common/http';
import {
  ApplicationInitStatus,
  Component,
  Injectable,
  makeStateKey,
  PLATFORM_ID,
  TransferState,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideRouter } from '@angular/router';
import { RouterTestingHarness } from '@angular/router/testing';
import { waitFor } from '@testing-library/dom';
import {
  I18nStore,
  inlineLoader,
  manifestLoader,
  provideI18nStore,
  provideWithTranslations,
  translate,
  withErrorReporter,
  withServerRendering,
} from 'ngx-i18n-store';
import { defer, firstValueFrom, map, timer } from 'rxjs';
import {
  provideTransloco,
  provideTranslocoScope,
  TranslocoModule,
  TranslocoService,
  translateSignal,
} from '../index';

let files: Record<string, object>;
let requests: string[];
beforeEach(() => {
  requests = [];
  files = {
    en: { hi: 'Hi {{name}}{{none}} {x}', only: 'English', days: ['Mon', 'Tue'] },
    de: { hi: 'Hallo {{name}}', days: ['Mo', 'Di'] },
    'my-cart/en': { title: 'Cart' },
    'my-cart/de': { title: 'Korb' },
  };
});

@Injectable()
class Loader {
  getTranslation(path: string) {
    requests.push(path);
    return timer(path.includes('/') ? 5 : 1).pipe(
      map(() => {
        if (files[path]) return files[path];
        throw new Error('Offline');
      }),
    );
  }
}

const shop = {
  name: 'shop',
  loader: inlineLoader({
    en: { items: '{n, plural, one {# item} other {# items}}' },
    de: async () => ({ items: '{n} Artikel' }),
  }),
};

@Component({
  imports: [TranslocoModule],
  providers: [provideTranslocoScope('my-cart')],
  template: `{{ 'hi' | transloco: params }}|{{ hi() }}|<i *transloco="let t"
      >{{ t('shop.items', params) }}|{{ t('myCart.title') }}</i
    >|{{ cart() }}`,
})
class Page {
  readonly params = { name: 'Ann', n: 2 };
  readonly hi = translate('hi', this.params);
  readonly cart = translate('myCart.title');
}

const classic = () =>
  provideTransloco({
    loader: Loader,
    config: {
      availableLangs: ['en', 'de', 'fr'],
      fallbackLang: 'en',
      reRenderOnLangChange: true,
      missingHandler: { useFallbackTranslation: true },
    },
  });

async function open(providers: unknown[]) {
  const route = provideWithTranslations({ path: '', component: Page }, shop);
  TestBed.configureTestingModule({ providers: [providers, provideRouter([route])] });
  await TestBed.inject(ApplicationInitStatus).donePromise;
  const harness = await RouterTestingHarness.create('/');
  const text = () => harness.routeNativeElement!.textContent;
  const shows = (expected: string) => waitFor(() => expect(text()).toBe(expected));
  return {
    shows,
    text,
    service: TestBed.inject(TranslocoService),
    store: TestBed.inject(I18nStore),
  };
}

const ENGLISH = 'Hi Ann {x}|Hi Ann {x}|2 items|Cart|Cart';
const GERMAN = 'Hallo Ann|Hallo Ann|2 Artikel|Korb|Korb';

describe.each([
  ['alone', () => [classic()]],
  ['before provideI18nStore', () => [classic(), provideI18nStore()]],
  ['after provideI18nStore', () => [provideI18nStore(), classic()]],
])('provideTransloco %s', (_, providers) => {
  it('shows one language through both APIs, whichever switches it', async () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation();
    const { shows, service, store } = await open(providers());
    await shows(ENGLISH);
    service.setActiveLang('de');
    await shows(GERMAN);
    expect([store.language(), store.instant('only'), service.translate('only')]).toEqual([
      'de',
      'English',
      'English',
    ]);
    expect([service.translate('days'), store.instant('days.1')]).toEqual([['Mo', 'Di'], 'Di']);

    expect(service.translateObject('days')).toEqual(['Mo', 'Di']);

    expect(await store.setLanguage('en')).toBe(true);
    expect(service.getActiveLang()).toBe('en');
    await shows(ENGLISH);
    expect(warn.mock.calls).toEqual([]);
    warn.mockRestore();
  });

  it('shows the text that either API sets or reloads', async () => {
    const { shows, service, store } = await open(providers());
    await shows(ENGLISH);
    files['en'] = { hi: 'Hello {{name}}' };
    await store.reload();
    await shows('Hello Ann|Hello Ann|2 items|Cart|Cart');
    service.setTranslationKey('hi', 'Hey {{name}}');
    await shows('Hey Ann|Hey Ann|2 items|Cart|Cart');
    store.setMessages('en', { hi: 'Yo {{name}}', myCart: { title: 'Bag' } });
    await shows('Yo Ann|Yo Ann|2 items|Bag|Bag');
  });

  it('lets the last switch win, and settles the others', async () => {
    const { shows, store } = await open(providers());
    await shows(ENGLISH);
    files['fr'] = files['my-cart/fr'] = {};
    expect(await Promise.all([store.setLanguage('fr'), store.setLanguage('de')])).toEqual([
      false,
      true,
    ]);
    await shows(GERMAN);
  });
});

it('fetches nothing until it is needed, and leaves <html> alone', async () => {
  document.documentElement.lang = 'xx';
  const service = TestBed.configureTestingModule({ providers: classic() }).inject(TranslocoService);
  service.setActiveLang('de');
  await firstValueFrom(timer(5));
  expect(requests).toEqual([]);
  const store = TestBed.inject(I18nStore);
  await waitFor(() => expect(store.instant('hi', { name: 'Ann' })).toBe('Hallo Ann'));
  expect(document.documentElement.lang).toBe('xx');
});

describe('with provideI18nStore', () => {
  it('switches the root and the scopes at once, and asks for each file once', async () => {
    const { shows, text, service } = await open([classic(), provideI18nStore()]);
    await shows(ENGLISH);
    const frames = new Set<string | null>();
    const observer = new MutationObserver(() => frames.add(text()));
    observer.observe(document.body, { subtree: true, characterData: true, childList: true });
    service.setActiveLang('de');
    await shows(GERMAN);
    observer.disconnect();
    expect([...frames]).toEqual([GERMAN]);
    expect(requests).toEqual(['en', 'my-cart/en', 'de', 'my-cart/de']);
  });

  it("loads a signal's scope with the switch, under its alias", async () => {
    @Component({
      imports: [TranslocoModule],
      providers: [provideTranslocoScope({ scope: 'my-cart', alias: 'bag' })],
      template: `{{ 'bag.title' | transloco }}`,
    })
    class Bag {
      readonly title = translateSignal('title');
    }
    TestBed.configureTestingModule({ providers: [classic(), provideI18nStore()] });
    await TestBed.inject(ApplicationInitStatus).donePromise;
    const fixture = TestBed.createComponent(Bag);
    await waitFor(() => expect(fixture.nativeElement.textContent).toBe('Cart'));
    fixture.destroy();
    const title = TestBed.runInInjectionContext(() => translateSignal('title', {}, 'my-cart'));
    await TestBed.inject(I18nStore).setLanguage('de');
    expect(title()).toBe('Korb');
  });

  it('gives all of a dictionary in a browser that was handed only the shown part', async () => {
    async function start(...more: unknown[]) {
      const store = provideI18nStore({}, withServerRendering({ handOver: 'shown' }));
      TestBed.resetTestingModule().configureTestingModule({
        providers: [classic(), store, provideRouter([]), more],
      });
      return { transfer: TestBed.inject(TransferState), service: TestBed.inject(TranslocoService) };
    }
    const all = async (service: TranslocoService) => {
      await TestBed.inject(ApplicationInitStatus).donePromise;
      return firstValueFrom(service.selectTranslation());
    };
    const server = await start({ provide: PLATFORM_ID, useValue: 'server' });
    const expected = await all(server.service);
    const handed = JSON.parse(server.transfer.toJson());
    expect(JSON.stringify(handed)).not.toContain('English');

    const transfer = new TransferState();
    for (const [key, value] of Object.entries(handed))
      transfer.set(makeStateKey<unknown>(key), value);
    jest.spyOn(console, 'log').mockImplementation();
    const browser = await start({ provide: TransferState, useValue: transfer });
    expect(await all(browser.service)).toEqual(expected);
  });

  it('is blank and not missing while a part is to come, and mends a failure', async () => {
    jest.spyOn(console, 'log').mockImplementation();
    const warn = jest.spyOn(console, 'warn').mockImplementation();
    let isFailing = true;
    const answer = async (url: string) => {
      if (url.includes('rest') && isFailing) throw new HttpErrorResponse({ status: 503 });
      const rest = url.includes('rest') ? [[[], { stray: 'Found', 'tree.a': 'A' }]] : [];
      return new HttpResponse({ body: JSON.stringify([[[0], { title: 'Shop' }], ...rest]) });
    };
    const manifest = {
      version: 1,
      files: {},
      split: { version: 1, routes: { '': [] }, hashes: { en: 'h' } },
    };
    @Component({
      imports: [TranslocoModule],
      template: `{{ 'title' | transloco }}|{{ 'stray' | transloco }}|<i *transloco="let t">{{
          t('stray')
        }}</i
        >|{{ stray() }}`,
    })
    class Parts {
      readonly stray = translateSignal('stray');
    }
    TestBed.configureTestingModule({
      providers: [
        provideHttpClient(withInterceptors([({ url }) => defer(() => answer(url))])),
        provideI18nStore(
          { languages: ['en'], retry: 0, loader: manifestLoader({ manifest }) },
          withErrorReporter(() => undefined),
        ),
        provideTransloco({ config: { availableLangs: ['en'] }, loader: Loader }),
      ],
    });
    await TestBed.inject(ApplicationInitStatus).donePromise;
    const store = TestBed.inject(I18nStore);
    const { nativeElement } = TestBed.createComponent(Parts);
    const trees: unknown[] = [];
    TestBed.inject(TranslocoService)
      .selectTranslateObject('tree')
      .subscribe((tree) => trees.push(tree));
    await waitFor(() =>
      expect([nativeElement.textContent, store.errors().length]).toEqual(['Shop|||', 1]),
    );

    isFailing = false;
    await store.reload();
    await waitFor(() => expect(nativeElement.textContent).toBe('Shop|Found|Found|Found'));
    expect([trees.at(-1), warn.mock.calls, requests]).toEqual([{ a: 'A' }, [], []]);
  });
});
