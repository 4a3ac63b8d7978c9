/** @jest-environment ./src/test-support/network-environment.mjs */
import { HttpBackend, HttpResponse } from '@angular/common/http';
import { inject, PLATFORM_ID } from '@angular/core';
import { of } from 'rxjs';
import { httpLoader, inlineLoader, type Loader, loaderWithBackup, manifestLoader } from '../index';
import { loopbackServer } from '../test-support/loopback-server';
import { startApp } from '../test-support/start-app';

const server = loopbackServer();
const start = (loader: Loader) => startApp({ loader, providers: [server.http()] });
const paths = () => server.urls().map((url) => url!.split('?')[0]);

function deploy(hash: string) {
  const manifest = {
    version: 1,
    files: {
      '': { en: 'en.aa.json', de: `de.${hash}.json` },
      shop: { en: `shop/en.${hash}.json` },
    },
  };
  server.replies = {
    '/i18n/manifest.json': manifest,
    '/i18n/en.aa.json': { hi: 'Hello' },
    [`/i18n/de.${hash}.json`]: { hi: `Hallo ${hash}` },
    [`/i18n/shop/en.${hash}.json`]: { title: `Shop ${hash}` },
  };
  return manifest;
}

it('reads the manifest once, and asks only for what it lists', async () => {
  deploy('v1');
  const { store } = await start(manifestLoader());
  await store.load('shop');
  await store.setLanguage('de');
  expect([store.instant('hi'), store.instant('shop.title')]).toEqual(['Hallo v1', 'Shop v1']);
  expect(paths()).toEqual([
    '/i18n/manifest.json',
    '/i18n/en.aa.json',
    '/i18n/shop/en.v1.json',
    '/i18n/de.v1.json',
  ]);
});

it.each([
  ['a 404', {}],
  [
    "the application's page",
    { '/i18n/de.v1.json': '<!doctype html>', '/i18n/shop/en.v1.json': '<!doctype html>' },
  ],
])('recovers in a tab left open across a deploy, where old files give %s', async (_, leftovers) => {
  const { store } = await start(manifestLoader({ manifest: deploy('v1') }));
  expect(paths()).toEqual(['/i18n/en.aa.json']);
  deploy('v2');
  Object.assign(server.replies, leftovers);
  await Promise.all([store.setLanguage('de'), store.load('shop')]);
  expect([store.instant('hi'), store.instant('shop.title'), store.errors()]).toEqual([
    'Hallo v2',
    'Shop v2',
    [],
  ]);
  expect(paths().filter((path) => path === '/i18n/manifest.json')).toHaveLength(1);
});

it('recovers from a fetched manifest too', async () => {
  deploy('v1');
  const { store } = await start(manifestLoader());
  deploy('v2');
  await store.setLanguage('de');
  expect(store.instant('hi')).toBe('Hallo v2');
});

it.each([
  [{}, 'status 404'],
  [
    { '/i18n/manifest.json': { version: 2, files: {} } },
    'i18n/manifest.json is not a version 1 manifest',
  ],
  [
    { '/i18n/manifest.json': { version: 1, files: { '': { en: 'gone.json' } } } },
    'i18n/gone.json answered with status 404',
  ],
  [
    { '/i18n/manifest.json': { version: 1, files: { '': { en: 5 } } } },
    'i18n/manifest.json is not a version 1 manifest',
  ],
])('says what is wrong with %j', async (replies, problem) => {
  server.replies = replies;
  expect((await start(manifestLoader())).store.errors()[0]?.message).toContain(problem);
});

it('asks a backup when a hashed chunk is gone', async () => {
  server.replies['/i18n/en.json'] = { hi: 'Hello' };
  const chunks = inlineLoader({
    en: () => Promise.reject(new TypeError('Failed to fetch dynamically imported module')),
  });
  expect((await start(loaderWithBackup(chunks, httpLoader()))).store.instant('hi')).toBe('Hello');
});

it('lets a backend inject at a request that comes after the start', async () => {
  const handle = () => of(new HttpResponse({ body: JSON.stringify({ hi: inject(PLATFORM_ID) }) }));
  const { store } = await startApp({
    loader: manifestLoader({ manifest: deploy('v1'), skipInterceptors: true }),
    providers: [{ provide: HttpBackend, useValue: { handle } }],
  });
  await store.setLanguage('de');
  expect([store.language(), store.instant('hi')]).toEqual(['de', 'browser']);
});
