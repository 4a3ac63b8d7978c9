import { inject } from '@angular/core';
import { Title } from '@angular/platform-browser';
import {
  PreloadAllModules,
  provideRouter,
  type Routes,
  withAutoCleanupInjectors,
  withEnabledBlockingInitialNavigation,
  withPreloading,
} from '@angular/router';
import {
  I18nStore,
  inlineLoader,
  provideTranslations,
  provideWithTranslations,
  withTranslatedTitles,
} from '../index';
import { fakeBackend } from '../test-support/fake-backend';
import { type AppOptions, component, settle, startApp } from '../test-support/start-app';

const page = (key: string) => component(`{{ '${key}' | translate }} <router-outlet />`);

const routes = (): Routes => [
  { path: '', component: page('home') },
  provideWithTranslations(
    { path: 'admin', loadComponent: async () => page('admin.title') },
    'admin',
  ),
  provideWithTranslations(
    {
      path: 'shop',
      component: page('shop.title'),
      children: [provideWithTranslations({ path: ':id', component: page('item.title') }, 'item')],
    },
    'shop',
  ),
];

async function start(options: AppOptions = {}, hold: string[] = []) {
  const backend = fakeBackend({
    en: { home: 'Home', title: 'App' },
    de: { home: 'Start' },
    'admin/en': { title: 'Admin' },
    'admin/de': { title: 'Verwaltung' },
    'shop/en': { title: 'Shop' },
    'shop/de': { title: 'Laden' },
    'item/en': { title: 'Item', named: 'Item {id}' },
    'item/de': { title: 'Ware', named: 'Ware {id}' },
  });
  backend.hold(...hold);
  return Object.assign(await startApp({ loader: backend.loader, routes: routes(), ...options }), {
    backend,
  });
}

it('waits for the scope, so that a constructor can read it', async () => {
  const admin = component('{{ title }}', () => ({
    title: inject(I18nStore).instant('admin.title'),
  }));
  const { router, text, store, backend } = await start(
    { routes: [provideWithTranslations({ path: 'admin', component: admin }, 'admin')] },
    ['admin/en'],
  );
  const status = store.routeStatus('admin');
  expect([status(), backend.requests]).toEqual(['idle', ['en']]);

  void router.navigateByUrl('/admin');
  await settle();
  expect([status(), text()]).toEqual(['loading', '']);
  await backend.release('admin/en');
  expect([status(), text()]).toEqual(['loaded', 'Admin']);
});

it('starts directly on a lazy URL', async () => {
  expect((await start({ url: '/admin', root: `{{ 'home' | translate }} ` })).text()).toBe(
    'Home Admin',
  );
});

it('waits for the root dictionary in a blocking first navigation', async () => {
  const admin = component('{{ title }}', () => ({ title: inject(I18nStore).instant('home') }));
  const { text } = await startApp({
    loader: ({ scope }) => (scope ? {} : settle(20).then(() => ({ home: 'Home' }))),
    root: '<router-outlet />',
    url: '/admin',
    providers: [
      provideRouter(
        [provideWithTranslations({ path: 'admin', component: admin }, 'admin')],
        withEnabledBlockingInitialNavigation(),
      ),
    ],
  });
  expect(text()).toBe('Home');
});

it("loads nested routes' scopes side by side, and knows each route by its path", async () => {
  const { router, store, text, backend } = await start({}, ['shop/en', 'item/en']);
  void router.navigateByUrl('/shop/7');
  await settle();
  expect(backend.requests).toEqual(['en', 'shop/en', 'item/en']);
  await backend.release('shop/en');
  expect([store.routeStatus('shop')(), store.routeStatus('shop/:id')()]).toEqual([
    'loaded',
    'loading',
  ]);
  await backend.release('item/en');
  expect(text()).toBe('Shop Item');
});

it("asks for a route's code alongside its scope", async () => {
  const loadComponent = jest.fn(async () => page('admin.title'));
  const loadChildren = () => new Promise<Routes>(() => undefined);
  const { router, backend } = await start(
    {
      routes: [
        provideWithTranslations({ path: 'admin', loadComponent }, 'admin'),
        provideWithTranslations({ path: 'shop', loadChildren }, 'shop'),
      ],
    },
    ['admin/en'],
  );
  void router.navigateByUrl('/admin');
  await settle();
  expect(loadComponent).toHaveBeenCalled();
  void router.navigateByUrl('/shop');
  await settle();
  expect(backend.requests).toEqual(['en', 'admin/en', 'shop/en']);
});

it('fetches nothing for a route that a guard refuses, or that is only preloaded', async () => {
  const loadChildren = jest.fn(async () => []);
  const config = [
    { path: '', component: page('home') },
    provideWithTranslations(
      { path: 'admin', canActivate: [() => false], component: page('admin.title') },
      'admin',
    ),
    provideWithTranslations({ path: 'shop', loadChildren }, 'shop'),
  ];
  const { router, backend } = await start({
    routes: undefined,
    providers: [provideRouter(config, withPreloading(PreloadAllModules))],
  });
  await router.navigateByUrl('/admin');
  expect(loadChildren).toHaveBeenCalled();
  expect(backend.requests).toEqual(['en']);
});

it.each([[[]], [[withAutoCleanupInjectors()]]])(
  'does not fetch the scopes of a route that was left until it is entered again',
  async (features) => {
    const { router, store, text, backend } = await start({
      routes: undefined,
      root: '<router-outlet />',
      url: '/admin',
      providers: [provideRouter(routes(), ...features)],
    });
    await router.navigateByUrl('/shop');
    await store.setLanguage('de');
    expect(backend.requests).toEqual(['en', 'admin/en', 'shop/en', 'de', 'shop/de']);
    expect(store.routeStatus('admin')()).toBe('idle');
    await router.navigateByUrl('/admin');
    expect([text(), backend.requests.at(-1)]).toEqual(['Verwaltung', 'admin/de']);
  },
);

it('aborts the request of a navigation that another overtakes', async () => {
  const { router, store, backend } = await start({}, ['admin/en']);
  void router.navigateByUrl('/admin');
  await settle();
  await router.navigateByUrl('/shop');
  expect([backend.signals.get('admin/en')?.aborted, store.loading()]).toEqual([true, false]);
});

it('falls back when a scope fails, with one request a visit', async () => {
  const { router, store, text, backend } = await start();
  await store.setLanguage('de');
  backend.files['admin/de'] = new Error('down');
  await router.navigateByUrl('/admin');
  expect([text(), store.language(), store.routeStatus('admin')()]).toEqual([
    'Admin',
    'de',
    'error',
  ]);
  await settle(20);
  expect(backend.requests.filter((name) => name === 'admin/de')).toHaveLength(1);

  backend.files['admin/de'] = { title: 'Verwaltung' };
  await router.navigateByUrl('/');
  await router.navigateByUrl('/admin');
  expect([text(), store.errors()]).toEqual(['Verwaltung', []]);
});

it('asks once for a failing scope of lazy children, too', async () => {
  const loadChildren = () => settle(10).then(() => [{ path: '', component: page('admin.title') }]);
  const { router, backend } = await start({
    routes: [provideWithTranslations({ path: 'admin', loadChildren }, 'admin')],
  });
  backend.files['admin/en'] = new Error('down');
  await router.navigateByUrl('/admin');
  expect(backend.requests).toEqual(['en', 'admin/en']);
});

describe('namespaces', () => {
  const local = (name: string, title: string) => ({
    name,
    namespace: false as const,
    loader: inlineLoader({ en: { title } }),
  });

  it('can be renamed', async () => {
    const route = provideWithTranslations(
      { path: '', component: page('A.B.title') },
      { name: 'admin', namespace: 'A.B' },
    );
    expect((await start({ routes: [route] })).text()).toBe('Admin');
  });

  it('can be left out, and then override outer keys only below their route', async () => {
    const { router, store, text } = await start({
      root: `{{ 'title' | translate }} `,
      url: '/a',
      routes: [
        provideWithTranslations({ path: 'a', component: page('title') }, local('a', 'Local')),
        { path: 'b', component: page('title') },
      ],
    });
    expect([text(), store.instant('title')]).toEqual(['App Local', 'App']);
    await router.navigateByUrl('/b');
    expect(text()).toBe('App App');
  });

  it('put a route nearer than the component that holds its outlet', async () => {
    const root = component(`{{ 'title' | translate }} <router-outlet />`, undefined, {
      selector: 'app-root',
      providers: [provideTranslations(local('shell', 'Shell'))],
    });
    const { text } = await start({
      root,
      routes: [
        provideWithTranslations({ path: '', component: page('title') }, local('a', 'Route')),
      ],
    });
    expect(text()).toBe('Shell Route');
  });
});

describe('withTranslatedTitles', () => {
  it("reads a title from a lazy scope, with the route's params, and follows a switch", async () => {
    const { app, store } = await start({
      url: '/7',
      features: [withTranslatedTitles({ format: (title, t) => `${title} · ${t('home')}` })],
      routes: [
        provideWithTranslations(
          { path: ':id', title: 'named', component: page('title') },
          { name: 'item', namespace: false },
        ),
      ],
    });
    expect(app.injector.get(Title).getTitle()).toBe('Item 7 · Home');
    await store.setLanguage('de');
    await app.whenStable();
    expect(document.title).toBe('Ware 7 · Start');
  });
});
