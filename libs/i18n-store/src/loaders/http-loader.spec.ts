/** @jest-environment ./src/test-support/network-environment.mjs */
import { type HttpInterceptorFn, provideHttpClient } from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import { inject } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { httpLoader, I18nStore, provideI18nStore } from '../index';
import { loopbackServer, type Reply, status } from '../test-support/loopback-server';
import { type AppOptions, startApp } from '../test-support/start-app';

const server = loopbackServer();
const json = '{"hi":"Grüß dich"}';
const start = (options: AppOptions = {}) =>
  startApp({ root: `{{ 'hi' | translate }}`, providers: [server.http()], ...options });

describe.each([
  ['the default loader', undefined],
  ['httpLoader()', httpLoader()],
])('%s', (_, loader) => {
  async function switchTo(reply: Reply | undefined, options: AppOptions = {}) {
    server.replies = {
      '/i18n/en.json': { hi: 'Hello' },
      ...(reply !== undefined && { '/i18n/de.json': reply }),
    };
    const { store, text } = await start({ loader, retry: 1, ...options });
    const outcome = await store.setLanguage('de').catch((error) => error.message);
    return {
      outcome,
      text: text(),
      tries: server.urls().filter((url) => url === '/i18n/de.json').length,
    };
  }

  it.each<[string, Reply]>([
    ['UTF-8 with a byte-order mark', `\uFEFF${json}`],
    ['UTF-16 LE with a mark', Buffer.from(`\uFEFF${json}`, 'utf16le')],
    ['UTF-16 BE with a mark', Buffer.from(`\uFEFF${json}`, 'utf16le').swap16()],
    ['CRLF and blank lines', `\r\n${json}\r\n\r\n`],
    [
      'a wrong content type',
      (response) => response.writeHead(200, { 'Content-Type': 'text/html' }).end(json),
    ],
  ])('reads %s', async (_, reply) => {
    expect(await switchTo(reply)).toMatchObject({ outcome: true, text: 'Grüß dich' });
  });

  it.each<[string, Reply | undefined, string, number]>([
    ['404', undefined, 'for "de": there is none', 1],
    ['403', status(403), 'i18n/de.json answered with status 403', 1],
    ['429', status(429), 'i18n/de.json answered with status 429', 2],
    ['429 with a long Retry-After', status(429, { 'Retry-After': '60' }), 'status 429', 1],
    ['500', status(500), 'i18n/de.json answered with status 500', 2],
    [
      'a dropped connection',
      (response) => response.destroy(),
      'i18n/de.json could not be reached',
      2,
    ],
    [
      'a connection dropped in the body',
      (response) =>
        response.writeHead(200, { 'Content-Length': 99 }).write('{"hi', () => response.destroy()),
      'i18n/de.json could not be reached',
      2,
    ],
    ['cut-off JSON', '{"hi":"Gr', 'i18n/de.json is not valid JSON', 2],
    ['an empty body', '', 'i18n/de.json is not valid JSON', 2],
    [
      'an HTML page',
      '<!doctype html><app-root></app-root>',
      'i18n/de.json answered with an HTML page',
      1,
    ],
    ['a list', '["a"]', 'i18n/de.json is not a JSON object', 1],
    ['null', 'null', 'i18n/de.json is not a JSON object', 1],
    ['Latin-1', Buffer.from(json, 'latin1'), 'i18n/de.json is not in UTF-8', 2],
  ])('answers %s with a clear error, and keeps the page', async (_, reply, problem, tries) => {
    expect(await switchTo(reply)).toEqual({
      outcome: expect.stringContaining(problem),
      text: 'Hello',
      tries,
    });
  });

  it('gives up on a hang, and closes the connection', async () => {
    const closed = Promise.withResolvers();
    const result = await switchTo((response) => response.on('close', closed.resolve), {
      timeout: 1000,
      retry: 0,
    });
    expect(result).toMatchObject({
      outcome: expect.stringContaining('no answer in 1000 ms'),
      text: 'Hello',
    });
    await closed.promise;
  });

  it('shows a whole answer that follows one cut short', async () => {
    const bodies = ['{"hi":"Gr', json];
    expect(await switchTo((response) => response.end(bodies.shift()))).toEqual({
      outcome: true,
      text: 'Grüß dich',
      tries: 2,
    });
  });

  it('reads scopes from their folders, and keeps their names text', async () => {
    await start({ loader, scopes: ['admin/users', 'a?b'] });
    expect(server.urls().sort()).toEqual([
      '/i18n/a%3Fb/en.json',
      '/i18n/admin/users/en.json',
      '/i18n/en.json',
    ]);
  });
});

it('lets an interceptor inject the store', async () => {
  server.replies['/i18n/en.json'] = { hi: 'Hello' };
  const interceptor: HttpInterceptorFn = (request, next) =>
    next(request.clone({ setHeaders: { 'X-Language': inject(I18nStore).language() } }));
  const { text } = await start({ providers: [server.http(interceptor)] });
  expect([text(), server.requests[0]?.headers['x-language']]).toEqual(['Hello', 'en']);
});

it('works with HttpTestingController', () => {
  TestBed.configureTestingModule({
    providers: [provideHttpClient(), provideHttpClientTesting(), provideI18nStore()],
  });
  TestBed.inject(HttpTestingController).expectOne('i18n/en.json').flush({ hi: 'Hello' });
  expect(TestBed.inject(I18nStore).instant('hi')).toBe('Hello');
});

describe('options', () => {
  it.each([
    ['t/{scope}/{language}.json', '/t/en.json', '/t/shop/en.json'],
    ['t/{language}/{scope}.json', '/t/en.json', '/t/en/shop.json'],
    ['t/{scope}.{language}.json', '/t/en.json', '/t/shop.en.json'],
    ['t?lang={language}&scope={scope}', '/t?lang=en&scope=', '/t?lang=en&scope=shop'],
  ])('fill the template %s', async (url, ...expected) => {
    await start({ loader: httpLoader({ url }), scopes: ['shop'] });
    expect(server.urls().sort()).toEqual(expected.sort());
  });

  it('add a version, and headers for all scopes or by scope', async () => {
    const own = { name: 'own', loader: httpLoader({ headers: { 'X-Key': 'own' } }) };
    await start({
      scopes: ['shop', own],
      loader: httpLoader({
        url: ({ scope }) => `t?s=${scope}`,
        version: '1 &2',
        headers: ({ scope }) => ({ 'X-Key': scope || 'root' }),
      }),
    });
    expect(
      Object.fromEntries(server.requests.map(({ url, headers }) => [url, headers['x-key']])),
    ).toEqual({
      '/t?s=&v=1%20%262': 'root',
      '/t?s=shop&v=1%20%262': 'shop',
      '/i18n/own/en.json': 'own',
    });
  });

  it('map an answer of any shape', async () => {
    server.replies['/i18n/en.json'] = [['hi', 'Hello']];
    const { text } = await start({
      loader: httpLoader({ map: (rows: string[][]) => Object.fromEntries(rows) }),
    });
    expect(text()).toBe('Hello');
  });

  it('tell of failures, but not of a 404', async () => {
    server.replies['/i18n/en.json'] = status(500);
    const onError = jest.fn();
    await start({ loader: httpLoader({ onError }), scopes: ['absent'] });
    expect(onError.mock.calls).toEqual([
      [expect.objectContaining({ status: 500 }), 'i18n/en.json'],
    ]);
  });

  it('skip interceptors', async () => {
    server.replies['/en.json'] = { hi: 'Hello' };
    const interceptor = jest.fn();
    const { text } = await start({
      loader: httpLoader({ url: `${server.origin}/{language}.json`, skipInterceptors: true }),
      providers: [server.http(interceptor)],
    });
    expect([text(), interceptor.mock.calls]).toEqual(['Hello', []]);
  });
});

it('fetches a URL that scopes share once, until a reload, and not across different headers', async () => {
  server.replies['/common/en.json'] = { ok: 'OK' };
  const scope = (name: string, headers = {}) => ({
    name,
    loader: httpLoader({ url: 'common/{language}.json', headers }),
  });
  const { store } = await start({ loader: null, scopes: [scope('a'), scope('b')] });
  await store.load(scope('c'));
  expect([store.instant('a.ok'), store.instant('c.ok'), server.requests.length]).toEqual([
    'OK',
    'OK',
    1,
  ]);
  await store.reload();
  expect(server.requests).toHaveLength(2);
  await store.load(scope('d', { 'X-Tenant': '2' }));
  expect(server.requests).toHaveLength(3);
});
