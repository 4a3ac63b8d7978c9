import { APP_BASE_HREF } from '@angular/common';
import { PLATFORM_ID, RESPONSE_INIT, signal } from '@angular/core';
import { ROUTER_CONFIGURATION } from '@angular/router';
import { screen, waitFor } from '@testing-library/dom';
import {
  customSource,
  injectLanguageOptions,
  storageSource,
  withAlternateLinks,
  withLanguageChangeHandler,
  withLanguageInUrl,
  withLanguageSources,
} from '../../index';
import { fakeBackend } from '../../test-support/fake-backend';
import { type AppOptions, component, settle, startApp } from '../../test-support/start-app';

const address = () => location.pathname + location.search + location.hash;

function start(url: string, options: AppOptions = {}) {
  const page = component(
    `{{ 'hi' | translate }} <input /> <a routerLink="/about" [queryParams]="{ b: 2 }">link</a>`,
  );
  return startApp({
    url,
    languages: ['en', 'de', 'nl'],
    loader: fakeBackend({ en: { hi: 'Hello' }, de: { hi: 'Hallo' }, nl: { hi: 'Hoi' } }).loader,
    routes: [
      { path: 'about', component: page },
      { path: '**', component: page },
    ],
    features: [withLanguageSources(storageSource()), withLanguageInUrl()],
    ...options,
  });
}

it('takes the language from the first segment, which the router never sees and links carry', async () => {
  localStorage.setItem('lang', 'nl');
  const { router, text } = await start('/de/login');
  expect([text(), router.url]).toEqual(['Hallo link', '/login']);
  expect(screen.getByRole('link')).toHaveAttribute('href', '/de/about?b=2');
});

it.each([
  ['/login?a=1#x', '/de/login?a=1#x'],
  ['/', '/de'],
  ['/?a=1', '/de?a=1'],
  ['/NL/x', '/nl/x'],
  ['/nl-BE/x', '/nl/x'],
  ['/de-luxe', '/de/de-luxe'],
])('turns %s into %s, with no new history entry', async (url, expected) => {
  localStorage.setItem('lang', 'de');
  const entries = history.length;
  await start(url);
  expect([address(), history.length]).toEqual([expected, entries]);
});

it('keeps the URL and the page over a switch, and Back restores the language', async () => {
  const { store, text } = await start('/en/items/7;m=1?a=1#x');
  const input = screen.getByRole('textbox');
  await store.setLanguage('de');
  expect([address(), text()]).toEqual(['/de/items/7;m=1?a=1#x', 'Hallo link']);
  expect(screen.getByRole('link')).toHaveAttribute('href', '/de/about?b=2');

  history.back();
  await waitFor(() => expect([address(), text()]).toEqual(['/en/items/7;m=1?a=1#x', 'Hello link']));
  history.forward();
  await waitFor(() => expect([address(), text()]).toEqual(['/de/items/7;m=1?a=1#x', 'Hallo link']));
  expect(screen.getByRole('textbox')).toBe(input);
});

it('puts the shown language back in the URL when going back is vetoed', async () => {
  const { store } = await start('/en/about', {
    features: [withLanguageInUrl(), withLanguageChangeHandler(({ to }) => to === 'de')],
  });
  await store.setLanguage('de');
  history.back();
  await settle(50);
  expect([address(), store.language()]).toEqual(['/de/about', 'de']);
});

it.each([
  ['replace', 2],
  ['computed', 1],
])(
  'keeps the language when a guard refuses Back, and the router is to %s',
  async (canceledNavigationResolution, entries) => {
    const page = component(`{{ 'hi' | translate }}`);
    const { store, router, text } = await start('/en/a', {
      routes: [
        { path: 'form', component: page, canDeactivate: [() => settle(10).then(() => false)] },
        { path: '**', component: page },
      ],
      providers: [{ provide: ROUTER_CONFIGURATION, useValue: { canceledNavigationResolution } }],
    });
    await router.navigateByUrl('/form');
    await store.setLanguage('de');
    history.go(-entries);
    await waitFor(() => expect(router.currentNavigation()).not.toBeNull(), { interval: 1 });
    await waitFor(() => expect(address()).toMatch(/form/));
    await settle(20);
    expect([address(), text()]).toEqual(['/de/form', 'Hallo']);
  },
);

it('lets no source outrank the prefix, however late it speaks', async () => {
  const profile = signal<string | null>(null);
  const handler = jest.fn(() => true);
  const { text, app, router } = await start('/de/a', {
    features: [
      withLanguageSources(customSource(() => profile)),
      withLanguageChangeHandler(handler),
      withLanguageInUrl({ exclude: ['bare'] }),
    ],
  });
  profile.set('nl');
  await app.whenStable();
  expect([address(), text(), handler.mock.calls]).toEqual(['/de/a', 'Hallo link', []]);

  await router.navigateByUrl('/bare');
  profile.set('en');
  await waitFor(() => expect([address(), text()]).toEqual(['/bare', 'Hello link']));
});

it("keeps the default language's prefix on the front page for a visitor whose sources name another", async () => {
  const features = () => [
    withLanguageInUrl({ prefixDefault: false }),
    withLanguageSources(customSource(() => signal('de'))),
  ];
  const { store } = await start('/', { features: features() });
  await store.setLanguage('en');
  expect(address()).toBe('/en');
  expect([(await start(address(), { features: features() })).text(), address()]).toEqual([
    'Hello link',
    '/en',
  ]);
});

it("links a server's page in another language to the prefixed front page", async () => {
  const { text } = await start('/de', {
    root: component('{{ options()[0].href }}', () => ({ options: injectLanguageOptions() }), {
      selector: 'app-root',
    }),
    features: [withLanguageInUrl({ prefixDefault: false })],
    providers: [{ provide: PLATFORM_ID, useValue: 'server' }],
  });
  expect(text()).toBe('/en');
});

it('drops that prefix once the choice is remembered', async () => {
  localStorage.setItem('lang', 'de');
  const { store } = await start('/', {
    features: [withLanguageInUrl({ prefixDefault: false }), withLanguageSources(storageSource())],
  });
  await store.setLanguage('en');
  expect(address()).toBe('/');
});

it('keeps a page that is named like a language apart from that language', async () => {
  const { router } = await start('/about', {
    features: [withLanguageInUrl({ prefixDefault: false })],
  });
  await router.navigateByUrl('/nl');
  expect(address()).toBe('/en/nl');
});

it('leaves the links to a feed alone', async () => {
  const feed = '<link rel="alternate" type="application/rss+xml" hreflang="de" href="/feed.xml">';
  document.head.innerHTML = `<base href="/">${feed}`;
  await start('/de/about', { features: [withLanguageInUrl(), withAlternateLinks()] });
  expect(
    [...document.querySelectorAll('link[hreflang=de]')].map((link) => link.getAttribute('href')),
  ).toEqual(['/feed.xml', 'http://localhost/de/about']);
  document.head.innerHTML = '<base href="/">';
});

it("writes no links into a server's error page", async () => {
  await start('/de/nope', {
    features: [withLanguageInUrl(), withAlternateLinks()],
    providers: [{ provide: RESPONSE_INIT, useValue: { status: 404 } }],
  });
  expect(document.querySelectorAll('link')).toHaveLength(0);
});

it('can leave the default language unprefixed', async () => {
  const features = () => [
    withLanguageInUrl({ prefixDefault: false }),
    withLanguageSources(storageSource()),
  ];
  const { store } = await start('/about', { features: features() });
  expect(address()).toBe('/about');
  await store.setLanguage('nl');
  expect(address()).toBe('/nl/about');
  expect((await start(address(), { features: features() })).text()).toBe('Hoi link');
  expect((await start('/about', { features: features() })).text()).toBe('Hello link');
  expect((await start('/', { features: features() })).text()).toBe('Hoi link');
});

it('works under a base href', async () => {
  const { store, router } = await start('/shop/de/about', {
    providers: [{ provide: APP_BASE_HREF, useValue: '/shop/' }],
  });
  expect([store.language(), router.url]).toEqual(['de', '/about']);
  await store.setLanguage('nl');
  expect(address()).toBe('/shop/nl/about');
});

it.each(['/', 'http://localhost'])(
  'writes canonical and hreflang links under the base %s',
  async (base) => {
    const features = [
      withLanguageInUrl({ prefixDefault: false }),
      withAlternateLinks({ origin: 'https://example.com', queryParams: ['page'] }),
    ];
    const { store } = await start('/about?page=2&ref=ad#x', {
      features,
      providers: [{ provide: APP_BASE_HREF, useValue: base }],
    });
    await store.setLanguage('de');
    expect(
      [...document.head.querySelectorAll('link')].map(
        (link) => `${link.hreflang || link.rel} ${link.href}`,
      ),
    ).toEqual([
      'canonical https://example.com/de/about?page=2',
      'en https://example.com/about?page=2',
      'de https://example.com/de/about?page=2',
      'nl https://example.com/nl/about?page=2',
      'x-default https://example.com/about?page=2',
    ]);
  },
);

it('says that it needs a list of languages', async () => {
  jest.spyOn(console, 'error').mockImplementation(() => undefined);
  await expect(start('/', { languages: undefined })).rejects.toMatchObject({
    code: 'invalid-setup',
  });
});
