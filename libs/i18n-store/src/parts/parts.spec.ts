import { inject, PLATFORM_ID, signal, TransferState } from '@angular/core';
import type { Routes } from '@angular/router';
import { map } from 'rxjs';
import {
  cachedLoader,
  createI18nFeature,
  I18nStore,
  manifestLoader,
  translateTree,
  withServerRendering,
} from '../index';
import { manualIdle, splitSite } from '../test-support/split-site';
import { type AppOptions, bootApp, component, settle, startApp } from '../test-support/start-app';

const idle = manualIdle();
const shownKey = signal('');
beforeEach(() => {
  shownKey.set('');
  document.head.innerHTML = '<base href="/">';
});

function options(site: ReturnType<typeof splitSite>, more: AppOptions = {}): AppOptions {
  const routes: Routes = [
    { path: 'a', component: component(`{{ 'a.text' | translate }}`) },
    { path: 'twin', component: component(`{{ 'a.text' | translate }}`) },
    {
      path: 'b/:id',
      loadComponent: async () => {
        site.requests.push('code');
        return component(`{{ once }} {{ list() }}`, () => ({
          once: inject(I18nStore).instant('b.text'),
          list: translateTree('list'),
        }));
      },
    },
    {
      path: 'unknown',
      component: component(`{{ once }}`, () => ({ once: inject(I18nStore).instant('stray') })),
    },
  ];
  return {
    url: '/a',
    languages: ['en', 'de'],
    fallbackLanguages: [],
    loader: manifestLoader(),
    root: component(
      `{{ 'title' | translate }} [{{ key() | translate }}] <router-outlet />`,
      () => ({ key: shownKey }),
      { selector: 'app-root' },
    ),
    routes,
    ...more,
    providers: [site.http, ...(more.providers ?? [])],
  };
}

async function start(more?: AppOptions, site = splitSite()) {
  return Object.assign(await startApp(options(site, more)), {
    site,
    taken: () => site.requests.splice(0),
  });
}

it('fetches the parts in use at the start, at a navigation and at a switch', async () => {
  const { text, taken, router, store } = await start();
  expect([text(), taken()]).toEqual(['en:title [] en:a.text', ['manifest', 'en.0', 'en.1']]);
  await router.navigateByUrl('/b/7');
  expect([text(), taken()[0]]).toEqual(['en:title [] en:b.text en:list.0,en:list.1', 'en.2']);
  await store.setLanguage('de');
  expect([text(), taken()]).toEqual([
    'de:title [] en:b.text de:list.0,de:list.1',
    ['de.0', 'de.2'],
  ]);
  await router.navigateByUrl('/a');
  await store.setLanguage('en');
  expect([text(), taken()]).toEqual(['en:title [] en:a.text', ['de.1']]);
});

it("asks for a route's code while its text is on its way, and shows the old page until then", async () => {
  const { text, site, router } = await start();
  site.hold('en.2');
  void router.navigateByUrl('/b/7');
  await settle(5);
  expect([text(), site.requests.includes('code')]).toEqual(['en:title [] en:a.text', true]);
  await site.release('en.2');
  expect(text()).toContain('en:b.text');
});

it('fetches the rest when the page is idle, unannounced and once', async () => {
  const { taken, store, site, router } = await start();
  taken();
  site.hold('en.rest');
  await idle();
  await idle();
  expect([taken(), store.loading()]).toEqual([['en.rest'], false]);
  await site.release('en.rest');
  await router.navigateByUrl('/b/7');
  expect([taken(), store.instant('stray')]).toEqual([['code'], 'en:stray']);
});

it('has a route that the build could not follow wait for everything', async () => {
  const { text } = await start({ url: '/unknown' });
  expect(text()).toBe('en:title [] en:stray');
});

describe.each<[string, AppOptions]>([
  ['', {}],
  [' with a fallback', { defaultLanguage: 'de', fallbackLanguages: ['en'] }],
  [
    ' where empty is missing',
    { defaultLanguage: 'de', fallbackLanguages: ['en'], emptyIsMissing: true },
  ],
  [
    ' behind a hook that copies',
    {
      features: [
        createI18nFeature({
          name: 'copy',
          setUp: () => ({
            load: (request, next) => next(request).pipe(map((all) => new Map(all))),
          }),
        }),
      ],
    },
  ],
])('a key that the build missed%s', (_, more) => {
  const language = more.defaultLanguage ?? 'en';
  it('is blank until the rest is there, and is not reported', async () => {
    const { text, site, reports } = await start(more);
    site.hold(`${language}.rest`);
    shownKey.set('stray');
    text();
    await settle(5);
    expect(text()).toMatch(/\[\u2060?\]/);
    await site.release(`${language}.rest`);
    expect([text(), reports]).toEqual([expect.stringContaining(`[${language}:stray]`), []]);
  });
});

it('falls back for a key that a part knows the language to lack', async () => {
  const { store, taken } = await start({ defaultLanguage: 'de', fallbackLanguages: ['en'] });
  expect(store.instant('only.english')).toBe('en:only.english');
  await settle(5);
  expect(taken().join()).not.toContain('rest');
});

it("does not wait for the rest for a key below a scope's prefix", async () => {
  const { store } = await start();
  expect(store.instant('shop.typo')).toBe('shop.typo');
});

it('reports a key that is missing indeed, once the rest is there', async () => {
  const { text, reports } = await start();
  shownKey.set('nowhere');
  text();
  await settle(5);
  expect([text(), reports.length]).toEqual([expect.stringContaining('[nowhere]'), 1]);
});

it.each([
  ['in no part', 'stray'],
  ['of a page that was left', 'a.text'],
])('has a switch wait for a shown key %s, though the first language was whole', async (_, key) => {
  const { text, site, store, router } = await start();
  await idle();
  shownKey.set(key);
  text();
  await router.navigateByUrl('/b/7');
  text();
  site.hold('de.rest');
  void store.setLanguage('de');
  await settle(5);
  expect(text()).toContain(`en:title [en:${key}]`);
  await site.release('de.rest');
  expect(text()).toContain(`de:title [de:${key}]`);
});

it('has a switch that a navigation overtakes bring the new page too', async () => {
  const { text, site, store, router } = await start();
  site.hold('de.0', 'de.2');
  void store.setLanguage('de');
  await router.navigateByUrl('/b/7');
  await site.release('de.0');
  expect(store.language()).toBe('en');
  await site.release('de.2');
  expect(text()).toContain('de:list.0');
});

it('shows no raw key while the network fails, and mends itself when that is back', async () => {
  const { text, site, store, router } = await start();
  site.failing = /./;
  shownKey.set('stray');
  await router.navigateByUrl('/b/7');
  await expect(store.setLanguage('de')).rejects.toMatchObject({ code: 'load-failed' });
  expect([text(), store.errors().length]).toEqual(['en:title []', 1]);
  site.failing = /^$/;
  dispatchEvent(new Event('online'));
  await settle(5);
  expect([text(), store.errors()]).toEqual(['en:title [en:stray] en:list.0,en:list.1', []]);
});

it('takes the rest in place of a part that cannot be had', async () => {
  const site = Object.assign(splitSite(), { failing: /en\.1/ });
  const { text, reports } = await start({}, site);
  expect([text(), reports]).toEqual(['en:title [] en:a.text', []]);
});

it.each<[string, (app: Awaited<ReturnType<typeof start>>) => unknown]>([
  ['a navigation', ({ router }) => router.navigateByUrl('/b/7')],
  ['coming back online', () => dispatchEvent(new Event('online'))],
])('mends a start that got no text at %s', async (_, act) => {
  const app = await start({}, Object.assign(splitSite(), { failing: /en\./ }));
  expect(app.store.errors()).toHaveLength(1);
  app.site.failing = /^$/;
  await act(app);
  await settle(5);
  expect([app.text(), app.store.errors()]).toEqual([expect.stringContaining('en:title'), []]);
});

it('does not hold a page that has its parts for the rest that a missed key asks for, and names that key', async () => {
  const { text, site, router } = await start();
  site.hold('en.rest');
  shownKey.set('stray');
  text();
  await settle(5);
  expect(await Promise.race([router.navigateByUrl('/twin'), settle(50)])).toBe(true);
  expect(console.log).toHaveBeenCalledWith(expect.stringMatching(/"stray".*shellKeys/));
});

it('does not ask for the rest again and again while that fails', async () => {
  const { site, taken, text } = await start();
  site.failing = /rest/;
  taken();
  for (let round = 0; round < 3; round++) await idle();
  expect([taken(), text()]).toEqual([['en.rest'], 'en:title [] en:a.text']);
});

it('carries on after a deploy has removed its parts', async () => {
  const { text, site, router, reports } = await start();
  site.hash = 'h2';
  await router.navigateByUrl('/b/7');
  expect([text(), reports]).toEqual([expect.stringContaining('en:b.text'), []]);
});

it('gives a loader that wraps it the whole file', async () => {
  const { taken } = await start({ loader: cachedLoader(manifestLoader(), { version: 1 }) });
  expect(taken()).toEqual(['manifest', 'en.whole']);
});

it("takes the page's manifest at the start, and asks for a new one at a reload", async () => {
  const site = splitSite();
  document.head.innerHTML += `<script id="i18n-manifest" type="application/json" data-url="i18n/manifest.json">${JSON.stringify(site.manifest())}</script>`;
  const { taken, store } = await start({}, site);
  expect(taken()).toEqual(['en.0', 'en.1']);
  await store.reload();
  expect(taken()[0]).toBe('manifest');
});

describe('parts that the page has fetched', () => {
  const shell = [[[0], { title: 'page:title' }]];
  const route = [[[1], { 'a.text': 'page:a.text' }]];
  const preload = (answer: Promise<unknown>, json?: unknown) => ({
    answer,
    json,
    controller: new AbortController(),
  });
  const arrived = (json: unknown) => preload(Promise.resolve(json), json);

  function startWith(first: object, second: object, more?: AppOptions) {
    const preloads = new Map([
      ['i18n/en.0.h1.json', first],
      ['i18n/en.1.h1.json', second],
    ]);
    document.head.append(
      Object.assign(document.createElement('script'), { id: 'i18n-preload', preloads }),
    );
    return start(more);
  }

  it('are not requested, whether they are there or on their way, until a reload', async () => {
    const late = preload(settle(10).then(() => route));
    const { text, taken, store } = await startWith(arrived(shell), late);
    expect([text(), taken()]).toEqual(['page:title [] page:a.text', ['manifest']]);
    await store.reload();
    expect(text()).toBe('en:title [] en:a.text');
  });

  it('are requested if the page failed to get them', async () => {
    const { text } = await startWith(arrived(undefined), arrived(undefined));
    expect(text()).toBe('en:title [] en:a.text');
  });

  it('are given up and requested at the next try if the page gets no answer', async () => {
    const hanging = preload(new Promise(() => undefined));
    const { text } = await startWith(arrived(shell), hanging, { timeout: 100, retry: 1 });
    expect([text(), hanging.controller.signal.aborted]).toEqual(['page:title [] en:a.text', true]);
  });
});

describe.each<[string, () => AppOptions]>([
  ['split', () => ({ features: [withServerRendering()] })],
  [
    'whole',
    () => ({
      features: [withServerRendering({ handOver: 'shown' })],
      loader: cachedLoader(manifestLoader(), { version: 1 }),
    }),
  ],
])('a server with a %s dictionary', (_, more) => {
  async function hydrate() {
    const server = await start({
      ...more(),
      providers: [{ provide: PLATFORM_ID, useValue: 'server' }],
    });
    server.text();
    const state = server.app.injector.get(TransferState).toJson();
    server.app.destroy();
    document.head.innerHTML += `<script id="ng-state" type="application/json">${state}</script>`;
    const site = splitSite();
    const browser = await bootApp(options(site, more()));
    await browser.app.whenStable();
    return Object.assign(browser, { state, site });
  }

  it("hands over the page's text alone, and the browser fetches that of the next", async () => {
    const { state, text, site, router } = await hydrate();
    expect(state).not.toMatch(/b\.text|stray/);
    expect([text(), site.requests]).toEqual(['en:title [] en:a.text', []]);
    await router.navigateByUrl('/b/7');
    expect(text()).toContain('en:b.text');
  });

  it('hands over a shown key that is in no part, and the browser switches with it', async () => {
    shownKey.set('stray');
    const { text, store } = await hydrate();
    expect(text()).toContain('[en:stray]');
    await store.setLanguage('de');
    expect(text()).toContain('[de:stray]');
  });

  it('has the browser fetch the rest when it is idle', async () => {
    const { store } = await hydrate();
    await idle();
    expect(store.instant('stray')).toBe('en:stray');
  });
});
