import {
  type EnvironmentProviders,
  inject,
  InjectionToken,
  PLATFORM_ID,
  type Provider,
  runInInjectionContext,
  TransferState,
} from '@angular/core';
import { ActivatedRoute } from '@angular/router';
import { waitFor } from '@testing-library/dom';
import {
  customSource,
  injectLanguageChanged,
  languageGuard,
  type Loader,
  provideSharedDictionaries,
  storageSource,
  withIcu,
  withLanguageSources,
  withServerRendering,
} from '../index';
import { fakeBackend } from '../test-support/fake-backend';
import { bootApp, component, settle, startApp } from '../test-support/start-app';
import { of } from 'rxjs';

describe('withServerRendering', () => {
  const files = () => ({ en: { hi: 'Hello' }, de: { hi: 'Hallo' }, fr: { hi: 'Salut' } });
  const root = `{{ 'hi' | translate }}`;

  async function inBrowser(state: string) {
    document.head.innerHTML = '<script id="ng-state" type="application/json"></script>';
    document.getElementById('ng-state')!.textContent = state;
    const backend = fakeBackend(files());
    backend.hold('fr');
    const features = [withServerRendering(), withLanguageSources(storageSource())];
    return Object.assign(
      await bootApp({ loader: backend.loader, scopes: ['absent'], root, features }),
      { backend },
    );
  }

  async function renderGerman() {
    const { app } = await startApp({
      loader: fakeBackend(files()).loader,
      scopes: ['absent'],
      features: [withServerRendering(), withLanguageSources(customSource(() => of('de')))],
      providers: [{ provide: PLATFORM_ID, useValue: 'server' }],
    });
    return app.injector.get(TransferState).toJson();
  }

  it("starts the browser in the server's language with no request, until a reload", async () => {
    const { text, store, backend } = await inBrowser(await renderGerman());
    expect([text(), backend.requests]).toEqual(['Hallo', []]);
    await store.reload();
    expect(backend.requests).toHaveLength(4);
  });

  it("follows the browser's own sources only after the first frame", async () => {
    const state = await renderGerman();
    localStorage.setItem('lang', 'fr');
    const { text, backend } = await inBrowser(state);
    expect(text()).toBe('Hallo');
    await backend.release('fr');
    await waitFor(() => expect(text()).toBe('Salut'));
  });

  it('tells a block to hydrate as soon as a switch begins, also one that is made later', async () => {
    const { store, app, backend } = await inBrowser(await renderGerman());
    const early = runInInjectionContext(app.injector, injectLanguageChanged);
    expect(early()).toBe(false);
    const switched = store.setLanguage('fr');
    expect(early()).toBe(true);
    await backend.release('fr');
    await switched;
    expect([early(), runInInjectionContext(app.injector, injectLanguageChanged)()]).toEqual([
      true,
      true,
    ]);
  });

  it('shows a build no redirect that a server would follow past languageGuard', async () => {
    const page = component('{{ id }}', () => ({
      id: inject(ActivatedRoute).snapshot.params['id'],
    }));
    const children = [
      { path: 'old/:id', redirectTo: '/new/:id' },
      { path: 'new/:id', component: page },
    ];
    const { router, text } = await startApp({
      url: '/de/old/7',
      languages: ['en', 'de'],
      loader: fakeBackend(files()).loader,
      routes: [{ path: ':language', canMatch: [languageGuard()], children }],
      features: [withServerRendering()],
      providers: [{ provide: PLATFORM_ID, useValue: 'server' }],
    });
    expect(router.config[0]?.children?.[0]?.redirectTo).toBeInstanceOf(Function);
    expect([router.url, text()]).toEqual(['/de/new/7', '7']);
  });

  it("takes a prerendered front page to the browser's language, and remembers no choice", async () => {
    const state = await renderGerman();
    document.head.innerHTML = `<base href="/"><script id="ng-state" type="application/json">${state}</script>`;
    const canMatch = [languageGuard()];
    const { router, text } = await startApp({
      languages: ['en', 'de', 'fr'],
      loader: fakeBackend(files()).loader,
      root,
      routes: [
        { path: ':language', canMatch, children: [] },
        { path: '', canMatch, children: [] },
      ],
      features: [
        withServerRendering(),
        withLanguageSources(
          storageSource(),
          customSource(() => of('fr')),
        ),
      ],
    });
    expect([router.url, text(), localStorage.getItem('lang')]).toEqual(['/fr', 'Salut', null]);
  });

  it('opens version 1 of the handover, and loads for itself after any other', async () => {
    const state = (format: number) =>
      `{"ngx-i18n-store":{"format":${format},"language":"en","dictionaries":[["en ",[["hi","Handed"]]]]}}`;
    expect((await inBrowser(state(1))).text()).toBe('Handed');
    expect((await inBrowser(state(2))).text()).toBe('Hello');
  });
});

describe('provideSharedDictionaries', () => {
  const TENANT = new InjectionToken<string>('TENANT');
  const tenant = () => inject(TENANT);

  async function request(shared: EnvironmentProviders, name: string, loader: Loader) {
    const providers: (Provider | EnvironmentProviders)[] = [
      shared,
      { provide: TENANT, useValue: name },
    ];
    return (await bootApp({ loader, providers })).store.dictionaries().get('en')?.get('');
  }

  const slowLoader = () =>
    jest.fn(() => {
      const hi = tenant();
      return settle(5).then(() => ({ hi }));
    });

  it("flattens once for a tenant's requests, also when they overlap, and never across tenants", async () => {
    const [shared, loader] = [provideSharedDictionaries({ tenant }), slowLoader()];
    const [a1, b, a2] = await Promise.all(
      ['a', 'b', 'a'].map((name) => request(shared, name, loader)),
    );
    expect([a1?.get('hi'), b?.get('hi'), loader.mock.calls.length]).toEqual(['a', 'b', 2]);
    expect(a2).toBe(a1);
    expect(await request(shared, 'a', loader)).toBe(a1);
  });

  it('does not share a failure', async () => {
    const shared = provideSharedDictionaries({ tenant });
    const failing = () => settle(5).then(() => Promise.reject(new Error('down')));
    const [first, second] = await Promise.all([
      request(shared, 'a', failing),
      request(shared, 'a', slowLoader()),
    ]);
    expect([first, second?.get('hi')]).toEqual([undefined, 'a']);
  });

  it.each([[{ maxAge: 0 }], [{ maxEntries: 1 }]])('loads again past %j', async (limit) => {
    const [shared, loader] = [provideSharedDictionaries({ tenant, ...limit }), slowLoader()];
    for (const name of ['a', 'b', 'a']) await request(shared, name, loader);
    expect(loader).toHaveBeenCalledTimes(3);
  });
});

it("compiles a message once for a server's requests, and formats it anew for each", async () => {
  const debug = jest.fn();
  const features = [withIcu({ debug })];
  const texts = [];
  for (const [language, name] of [
    ['en', 'Ann'],
    ['en', 'Bo'],
    ['de', 'Cy'],
  ] as const) {
    const { store } = await startApp({
      defaultLanguage: language,
      loader: () => ({ hi: '{name}: {n, number}' }),
      features,
      providers: [{ provide: PLATFORM_ID, useValue: 'server' }],
    });
    texts.push(store.instant('hi', { name, n: 1.5 }));
  }
  expect(texts).toEqual(['Ann: 1.5', 'Bo: 1.5', 'Cy: 1,5']);
  expect(debug.mock.calls.map(([step]) => step).filter((step) => step.includes('compile'))).toEqual(
    ['[i18n] compile (en)', '[i18n] compile (de)'],
  );
});
