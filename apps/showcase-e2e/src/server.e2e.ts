import type { APIRequestContext } from '@playwright/test';
import { languagesOf, rawKeysOf, textsOfHtml } from './test-support/showcase-text';
import { address } from './test-support/address';
import { expect, test } from './test-support/test';

function get(request: APIRequestContext, url: string, headers: Record<string, string> = {}) {
  return request.get(url, { headers, maxRedirects: 0 });
}

for (const [url, headers, location] of [
  ['/orders?a=1', { 'Accept-Language': 'fr, ja;q=0.5, pl;q=0.8' }, '/pl/orders?a=1'],
  ['/orders', { 'Accept-Language': 'pl', Cookie: 'lang=ar' }, '/ar/orders'],
  ['/orders', { 'Accept-Language': 'pl', Cookie: 'lang=../../x' }, '/pl/orders'],
  ['/orders?lang=ja', { Cookie: 'lang=ar' }, address('ja', '/orders?lang=ja')],
  ['/', { 'Accept-Language': 'gsw-CH' }, '/de-CH'],
  ['/', { 'Accept-Language': 'fr' }, '/en'],
  ['/', { 'Accept-Language': 'fr', Cookie: 'shop=trade' }, '/de'],
  ['/de-AT/orders', {}, '/de/auftraege'],
  ['/DE/nope', {}, '/de/nope'],
  ['/help', { 'Accept-Language': 'ja' }, address('ja', '/help')],
  ['/pl/stock', {}, '/pl/products'],
] as const) {
  test(`redirects ${url} with ${JSON.stringify(headers)} to ${location}`, async ({ request }) => {
    const response = await get(request, url, headers);
    expect([response.status(), response.headers()['location']]).toEqual([302, location]);
  });
}

for (const [url, location] of [
  ['/de/orders/1048?a=1', '/de/auftraege/1048?a=1'],
  ['/de-CH/help', '/de-CH/hilfe'],
  ['/ja/hilfe', address('ja', '/help')],
  [address('ja', '/products').replace('ja', 'pl'), '/pl/products'],
]) {
  test(`moves ${url} for good to ${location}`, async ({ request }) => {
    const response = await get(request, url!);
    expect([response.status(), response.headers()['location']]).toEqual([301, location]);
  });
}

test('says in Vary what decided the language, and no more', async ({ request }) => {
  const vary = async (url: string, headers?: Record<string, string>) =>
    (await get(request, url, headers)).headers()['vary']?.split(', ') ?? [];

  expect(await vary('/orders')).toEqual(expect.arrayContaining(['Cookie', 'Accept-Language']));
  expect(await vary('/orders', { Cookie: 'lang=ar' })).not.toContain('Accept-Language');
  // The shop is in a cookie.
  expect(await vary('/de/auftraege')).toEqual(['Cookie']);
  expect(await vary('/de/hilfe')).toEqual([]);
});

test('renders a lazy route with its text, title, language and direction', async ({ request }) => {
  const html = await (await request.get('/orders', { headers: { Cookie: 'lang=ar' } })).text();
  expect(html).toMatch(/<html lang="ar" dir="rtl"/);
  expect(html).toMatch(/<title>.?أحدث الطلبات.? · Stockroom<\/title>/);
  expect(html).toContain('<link rel="canonical" href="https://stockroom.example/ar/orders">');
  expect(html).toContain('href="/ar/orders/1048"');
  expect(textsOfHtml(html)).toEqual(expect.arrayContaining(['أحدث الطلبات', 'تحويل مصرفي']));
});

test('prerenders the help in each language', async ({ request }) => {
  for (const language of ['en', 'de', 'de-CH', 'pl', 'ar', 'ja']) {
    const html = await (await get(request, address(language, '/help'))).text();
    expect(html).toContain('ng-server-context="ssg"');
    expect(html).toContain(`<html lang="${language}" dir="${language === 'ar' ? 'rtl' : 'ltr'}"`);
    expect(languagesOf(textsOfHtml(html))).toEqual([language.slice(0, 2)]);
  }
});

test('sends a policy with no eval, and lets only hashed files be cached for ever', async ({
  request,
}) => {
  const policy = (await get(request, '/en')).headers()['content-security-policy'];
  expect(policy).toContain("default-src 'self';");
  expect(policy).toContain("require-trusted-types-for 'script'");
  expect(policy).not.toContain('unsafe-eval');
  expect(policy).toMatch(/script-src 'self'( 'sha256-[^']+'){2}$/);

  const manifest = await get(request, '/i18n/manifest.json');
  const dictionary = await get(request, `/i18n/${(await manifest.json()).files.orders.de}`);
  expect(manifest.headers()['cache-control']).toBe('no-cache');
  expect(dictionary.headers()['cache-control']).toBe('public, max-age=31536000, immutable');
  expect((await get(request, '/i18n/de.0000000000.json')).status()).toBe(404);
});

test('keeps languages and shops apart in 500 renders, 50 at a time', async ({ baseURL }) => {
  test.slow();
  // The lengths share no factor, so every language meets every page and shop.
  const stockists = Object.entries({
    en: 'New stockists',
    de: 'Neue Fachhändler',
    pl: 'Nowi dystrybutorzy',
    ar: 'موزّعون جدد',
    ja: '新規の取扱店',
  });
  const paths = ['', '/orders/1048', '/products'];
  let started = 0;
  let checked = 0;

  async function visit() {
    for (let index = started++; index < 500; index = started++) {
      const [language, wording] = stockists[index % stockists.length]!;
      const [path, shop] = [paths[index % paths.length], index % 2 ? 'trade' : 'retail'];
      const response = await fetch(`${baseURL}${address(language, path!)}`, {
        headers: { Cookie: `shop=${shop}` },
      });
      const html = await response.text();
      const texts = textsOfHtml(html);
      expect({
        lang: /<html lang="(.*?)"/.exec(html)?.[1],
        languages: languagesOf(texts),
        rawKeys: rawKeysOf(texts),
        hasTradeWording: html.includes(wording),
      }).toEqual({
        lang: language,
        languages: [language],
        rawKeys: [],
        hasTradeWording: shop === 'trade' && !path,
      });
      checked++;
    }
  }
  await Promise.all(Array.from({ length: 50 }, visit));
  expect(checked).toBe(500);
});
