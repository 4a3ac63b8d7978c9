import { runInInjectionContext } from '@angular/core';
import type { Routes } from '@angular/router';
import { screen } from '@testing-library/dom';
import {
  injectLanguageOptions,
  type TranslatedPaths,
  withAlternateLinks,
  withLanguageInUrl,
  withTranslatedPaths,
} from '../../../index';
import { component, startApp } from '../../../test-support/start-app';

const PATHS: TranslatedPaths = {
  orders: { de: 'bestellungen', ja: '注文' },
  'orders/new': { de: 'bestellungen/neu' },
  'orders/:id/lines/:line': { de: 'posten/:line/von/:id' },
  'about/us': { de: 'über-uns', de_ch: 'über-öis' },
};

const address = () => decodeURI(location.pathname + location.search + location.hash);

function start(url: string, paths = PATHS, routes: Routes = []) {
  const page = component(
    `<input /> <a routerLink="/orders/new">new</a>
    @for (option of options(); track option.language) { <a [href]="option.href">{{ option.language }}</a> }`,
    () => ({ options: injectLanguageOptions() }),
  );
  return startApp({
    url: encodeURI(url),
    languages: ['en', 'de', 'de-CH', 'ja'],
    loader: () => ({}),
    routes: [...routes, { path: '**', component: page }],
    features: [
      withTranslatedPaths(paths),
      withLanguageInUrl({ exclude: ['auth/:step'] }),
      withAlternateLinks(),
    ],
  });
}

it.each([
  ['/de/bestellungen', '/orders'],
  ['/de/bestellungen/7?a=1#x', '/orders/7?a=1#x'],
  ['/de/bestellungen/neu', '/orders/new'],
  ['/de/posten/2/von/7', '/orders/7/lines/2'],
  ['/de/posten;a=1/2;b=2/von/7;c=3', '/orders;a=1/7;c=3/lines/2;b=2'],
  ['/de/über-uns', '/about/us'],
  ['/de/about/us;a=1', '/about/us;a=1'],
  ['/de-CH/über-öis', '/about/us'],
  ['/de-CH/bestellungen', '/orders'],
  ['/ja/注文/new', '/orders/new'],
  ['/en/orders/neu', '/orders/neu'],
  ['/de/order', '/order'],
  ['/auth/callback?code=1', '/auth/callback?code=1'],
])('shows %s as the route %s, and leaves the address', async (url, route) => {
  const { router } = await start(url);
  expect([router.url, address()]).toEqual([route, url]);
});

it.each([
  ['/de/orders/7?a=1#x', '/de/bestellungen/7?a=1#x'],
  ['/de/注文/7', '/de/bestellungen/7'],
  ['/ja/bestellungen/neu', '/ja/注文/new'],
  ['/bestellungen', '/en/orders'],
  ['/de/bestellungen/', '/de/bestellungen'],
  ['/de/bestellungen/index.html', '/de/bestellungen'],
  ['/de/über-uns'.normalize('NFD'), '/de/über-uns'],
  ['/de/auth/callback', '/auth/callback'],
  ['/de//example.com', '/de/example.com'],
])('corrects %s to %s, with no new history entry', async (url, expected) => {
  const entries = history.length;
  await start(url);
  expect([address(), history.length]).toEqual([expected, entries]);
});

it('rewrites the address, the links and the picker at a switch, and keeps the page', async () => {
  const { store, router, text, app } = await start('/en/orders/7?a=1#x');
  const input = screen.getByRole('textbox');
  const href = (name: string) =>
    decodeURI(screen.getByRole('link', { name }).getAttribute('href')!);
  await store.setLanguage('de');
  text();
  expect([address(), href('new'), href('ja')]).toEqual([
    '/de/bestellungen/7?a=1#x',
    '/de/bestellungen/neu',
    '/ja/注文/7?a=1#x',
  ]);
  expect(document.querySelector('link[hreflang=ja]')).toHaveAttribute(
    'href',
    encodeURI('http://localhost/ja/注文/7'),
  );
  expect(screen.getByRole('textbox')).toBe(input);

  const options = runInInjectionContext(app.injector, injectLanguageOptions);
  const [english] = options();
  await router.navigateByUrl('/about/us');
  text();
  expect(href('en')).toBe('/en/about/us');
  expect(options()[0]).toBe(english);
});

it('gives an excluded page no alternate links, and no history entry for a switch', async () => {
  const { store, router } = await start('/de/bestellungen');
  await router.navigateByUrl('/auth/callback');
  const entries = history.length;
  await store.setLanguage('ja');
  expect([address(), history.length]).toEqual(['/auth/callback', entries]);
  expect(document.querySelectorAll('link[hreflang]')).toHaveLength(0);
});

it.each<[TranslatedPaths, Routes, RegExp]>([
  [{ a: { de: 'x' }, b: { de: 'x' } }, [], /"b" and "a" both have the address "de\/x"/],
  [{ 'a/:id': { de: 'x/:id' }, 'b/:n': { de: 'x/:n' } }, [], /both have the address "de\/x\/:n"/],
  [{ a: { de: 'b' }, b: { ja: 'c' } }, [], /both have the address "de\/b"/],
  [
    { 'a/:id': { de: 'x/:id' }, 'a/:n': { de: 'y/:n' } },
    [],
    /"a\/:id" and "a\/:n" are the same path/,
  ],
  [{ a: { de: 'x' } }, [{ path: 'x', children: [] }], /"x" and "a" both have the address "de\/x"/],
  [{ a: { de: 'old' } }, [{ path: 'old', redirectTo: 'b' }], /"old" and "a" both have/],
  [{ 'a/:id': { de: 'x' } }, [], /must have the same params: :id/],
  [{ a: { fr: 'x' } }, [], /has a path for "fr"/],
  [{ a: { de: '' } }, [], /is empty/],
  [{ a: { de: 'x?y' } }, [], /only names and params/],
])('refuses to start with %j', async (paths, routes, message) => {
  jest.spyOn(console, 'error').mockImplementation(() => undefined);
  await expect(start('/', paths, routes)).rejects.toMatchObject({
    code: 'invalid-setup',
    message: expect.stringMatching(message),
  });
});

it('lets a translated path be an old address of the same page', async () => {
  const { router } = await start('/en/bestellungen', PATHS, [
    { path: 'bestellungen', redirectTo: 'orders' },
  ]);
  expect(router.url).toBe('/orders');
});
