import { waitFor } from '@testing-library/dom';
import { languageGuard, urlSource, withLanguageSources } from '../../../index';
import { fakeBackend } from '../../../test-support/fake-backend';
import { component, startApp } from '../../../test-support/start-app';

function start(url: string) {
  const canMatch = [languageGuard({ param: 'lang' })];
  return startApp({
    url,
    defaultLanguage: 'de',
    languages: ['en', 'de', 'pl'],
    loader: fakeBackend({ en: { hi: 'Hello' }, de: { hi: 'Hallo' } }).loader,
    features: [withLanguageSources(urlSource())],
    routes: [
      {
        path: ':lang',
        canMatch,
        children: [{ path: '**', component: component(`{{ 'hi' | translate }}`) }],
      },
      { path: '', canMatch, children: [] },
    ],
  });
}

it.each([
  ['/en/login', '/en/login', 'Hello'],
  ['/login?a=1#x', '/de/login?a=1#x', 'Hallo'],
  ['/a/b', '/de/a/b', 'Hallo'],
  ['/', '/de', 'Hallo'],
  ['/EN-gb/a', '/en/a', 'Hello'],
  ['/pl/a', '/de/a', 'Hallo'],
])('takes %s to %s', async (url, expected, greeting) => {
  const { router, text } = await start(url);
  expect([router.url, text()]).toEqual([expected, greeting]);
});

it('keeps the language and the URL together, whichever changes', async () => {
  const { router, store, text } = await start('/de/a?b=1');
  await store.setLanguage('en');
  await waitFor(() => expect(router.url).toBe('/en/a?b=1'));
  await router.navigateByUrl('/de/c');
  expect(text()).toBe('Hallo');
});
