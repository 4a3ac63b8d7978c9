import { PLATFORM_ID, REQUEST, RESPONSE_INIT } from '@angular/core';
import { of } from 'rxjs';
import { customSource, withLanguageInUrl, withLanguageSources } from '../../../index';
import { fakeBackend } from '../../../test-support/fake-backend';
import { startApp } from '../../../test-support/start-app';
import { instructionHeader } from './instruction';

/** The answer to a German visitor, from a route that redirects for good and may be cached. */
async function answer(url: string, from: string, status = 301) {
  const headers = new Headers({
    ...instructionHeader({ from, to: '/home', isRelative: true }),
    'Cache-Control': 'max-age=60',
    'CDN-Cache-Control': 'max-age=600',
  });
  const response = { status, headers };
  await startApp({
    url,
    languages: ['en', 'de', 'pl'],
    loader: fakeBackend({ en: {}, de: {} }).loader,
    routes: [],
    features: [withLanguageInUrl(), withLanguageSources(customSource(() => of('de')))],
    providers: [
      { provide: PLATFORM_ID, useValue: 'server' },
      { provide: REQUEST, useValue: { headers: new Headers() } },
      { provide: RESPONSE_INIT, useValue: response },
    ],
  });
  const caching = [headers.get('Cache-Control'), headers.get('CDN-Cache-Control')];
  return [response.status, location.pathname + location.search, ...caching];
}

it("keeps a redirect's status and caching where the address names the language", async () => {
  expect(await answer('/en/old', 'old')).toEqual([301, '/en/home', 'max-age=60', 'max-age=600']);
});

it.each([
  ['the sources choose', '/old', 301, 302],
  ['the method is to stay', '/old', 308, 307],
])('makes it temporary where %s', async (_, url, given, status) => {
  expect(await answer(url, 'old', given)).toEqual([status, '/de/home', 'no-cache', null]);
});

it('lets no cache keep the way round a language that failed to load', async () => {
  expect(await answer('/pl/old', 'old')).toEqual([302, '/de/old', 'no-cache', null]);
});

it.each([
  ['/', '/de/home'],
  ['/de?a=1', '/de/home?a=1'],
])('adds no closing slash when %s redirects', async (url, target) => {
  expect((await answer(url, ''))[1]).toBe(target);
});
