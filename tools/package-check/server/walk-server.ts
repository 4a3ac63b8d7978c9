import { deepEqual, doesNotMatch, equal, match, ok } from 'node:assert/strict';
import { browse } from './browse.ts';
import type { Server } from './start-server.ts';
import { address, headings, LANGUAGES } from './texts.ts';

/** Each page with its key, the id that it shows, its status and what renders it. */
const PAGES = [
  ['', 'front', '', 200, 'ssg'],
  ['orders', 'orders', '', 200, 'ssr'],
  ['orders/7', 'orders', '7', 200, 'ssr'],
  ['terms', 'terms', '', 200, 'ssg'],
  ['posts/1', 'post', '1', 200, 'ssg'],
  ['posts/2', 'post', '2', 200, 'ssr'],
  ['lazy/page', 'lazy', '', 200, 'ssg'],
  ['signup', 'signup', '', 200, undefined],
  ['nope', 'lost', '', 404, 'ssr'],
] as const;

/** What a visitor who reads German asks for, and where the server sends them. */
const REDIRECTS = [
  ['/orders/7?x=1', '302 /de/bestellungen/7?x=1'],
  ['/bestellungen', '302 /de/bestellungen'],
  ['/nope', '302 /de/nope'],
  ['/de/orders/7?x=1', '301 /de/bestellungen/7?x=1'],
  ['/de/terms', '301 /de/agb'],
  ['/de/signup', '301 /de/konto/neu'],
  ['/en/agb', '301 /en/terms'],
  ['/ja/bestellungen/7', `301 ${address('ja', 'orders/7')}`],
  ['/de-ch/login', '302 /de-CH/login'],
  ['/de-AT/login', '302 /de/login'],
  ['/ja/auth/callback?code=1', '302 /auth/callback?code=1'],
  ['/terms?x=1', '302 /de/agb?x=1'],
  ['/signup', '302 /de/konto/neu'],
  ['/de/lazy?x=1', '302 /de/lazy/page?x=1'],
  ['/de/lazy/old', '302 /de/login'],
  ['/de/lazy', '302 /de/lazy/page'],
  ['/de/order/7?x=1', '301 /de/bestellungen/7?x=1'],
  ['/order/7?x=1', '302 /de/bestellungen/7?x=1'],
  ['/de/join', '302 /de/konto/neu'],
] as const;

/** With no language in the URL, a regional language that has no files costs a few requests. */
export async function walkPlainServer(server: Server): Promise<void> {
  const html = await (await fetch(`${server.origin}/orders`)).text();
  match(html, /hi in de[^]*orders in de/);
  deepEqual((await server.requests()).sort(), [
    ...['de-CH', 'de', 'shop/de-CH', 'shop/de'].map((file) => `/i18n/${file}.json`),
    '/orders',
  ]);
  await browse(server.origin, 'en', async ({ page, sees }) => {
    await page.goto('/signup');
    await sees('/signup', headings('de-CH', 'signup'));
  });
}

/** Angular 21 sends a redirect without the headers that the render has set or removed. */
export async function checkRedirectHeaders({ origin }: Server): Promise<void> {
  const { headers } = await fetch(`${origin}/join`, { redirect: 'manual' });
  match(headers.get('Vary') ?? '', /Cookie, Accept-Language/);
  doesNotMatch([...headers.keys()].join(), /i18n/);
}

/** `escapedRenderer` is what renders a prerendered page whose path is not ASCII. */
export async function walkServer(server: Server, escapedRenderer = 'ssg'): Promise<void> {
  const { origin } = server;
  const ask = (url: string): Promise<Response> =>
    fetch(origin + url, { redirect: 'manual', headers: { 'Accept-Language': 'de' } });

  for (const [url, expected] of REDIRECTS) {
    const { status, headers } = await ask(url);
    equal(`${status} ${headers.get('Location')}`, expected, url);
    await server.requests();
  }

  const { headers } = await ask('/de/bestellungen');
  deepEqual([headers.get('X-Page'), headers.get('Vary')], ['orders', null]);
  equal(headers.get('Cache-Control'), 'max-age=60');
  equal((await ask('/orders')).headers.get('Cache-Control'), 'no-cache');
  match(await (await ask('/de/posts/عطر')).text(), /post in de/);
  match(await (await ask('/auth/callback')).text(), /login in de/);
  equal((await ask('/i18n/shop/de-CH.json')).status, 404);

  await browse(origin, 'de', async ({ page, sees }) => {
    for (const language of LANGUAGES) {
      for (const [path, key, id, status, renderer] of PAGES) {
        const url = address(language, path);
        await server.requests();
        const response = await page.goto(url);
        const html = (await response?.text()) ?? '';
        const context = /ng-server-context="(\w+)"/.exec(html)?.[1];
        const expected = renderer === 'ssg' && url.includes('%') ? escapedRenderer : renderer;
        deepEqual([response?.status(), context], [status, expected], url);
        if (renderer) ok(html.includes(headings(language, key, id)[1] as string), url);
        await sees(url, headings(language, key, id));
        ok((await server.requests()).length < 25, url);
      }
    }

    await page.goto('/terms?x=1#y');
    await sees('/de/agb?x=1#y', headings('de', 'terms'));
    await page.goto('/de/bestellungen/7?x=1#y');
    await sees('/de/bestellungen/7?x=1#y', headings('de', 'orders', '7'));
    const japanese = `${address('ja', 'orders/7')}?x=1#y`;
    equal(await page.locator('#ja').getAttribute('href'), japanese);
    await page.locator('input').fill('kept');
    await page.locator('#ja').click();
    await sees(japanese, headings('ja', 'orders', '7'));
    equal(await page.locator('input').inputValue(), 'kept');
    equal(await page.locator('#order').getAttribute('href'), address('ja', 'orders/7'));
    await page.goBack();
    await sees('/de/bestellungen/7?x=1#y', headings('de', 'orders', '7'));
  });
}
