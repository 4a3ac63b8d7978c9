import { type Route, ROUTER_CONFIGURATION, type Routes } from '@angular/router';
import { screen, waitFor } from '@testing-library/dom';
import {
  injectLanguageOptions,
  languageGuard,
  storageSource,
  urlSource,
  withLanguageSources,
} from '../../../index';
import { fakeBackend } from '../../../test-support/fake-backend';
import { component, settle, startApp } from '../../../test-support/start-app';

const page = component(
  `{{ 'hi' | translate }} <a [href]="options()[0].href" title="en"></a>`,
  () => ({ options: injectLanguageOptions() }),
);

function start(url: string, child: Route = { path: '**' }, after: Routes = []) {
  const canMatch = [languageGuard({ param: 'lang' })];
  return startApp({
    url,
    providers: [
      { provide: ROUTER_CONFIGURATION, useValue: { resolveNavigationPromiseOnError: true } },
    ],
    defaultLanguage: 'de',
    languages: ['en', 'de', 'pl'],
    loader: fakeBackend({ en: { hi: 'Hello' }, de: { hi: 'Hallo' } }).loader,
    features: [withLanguageSources(urlSource(), storageSource())],
    routes: [
      {
        path: ':lang',
        canMatch,
        children: [{ component: page, ...child }],
      },
      { path: '', canMatch, children: [] },
      ...after,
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

it('remembers the language that Back leads to, unless it was shown already', async () => {
  const { router, store } = await start('/de/a');
  await router.navigateByUrl('/de/b');
  history.back();
  await waitFor(() => expect(router.url).toBe('/de/a'));
  await settle();
  expect(localStorage.getItem('lang')).toBeNull();

  await store.setLanguage('en');
  await waitFor(() => expect([router.url, localStorage.getItem('lang')]).toEqual(['/en/a', 'en']));
  history.back();
  await waitFor(() => expect([router.url, localStorage.getItem('lang')]).toEqual(['/de/a', 'de']));
});

it('follows a wildcard that redirects to the front page', async () => {
  const { router } = await start('/de/nope?a=1', { path: '' }, [{ path: '**', redirectTo: '/' }]);
  expect(router.url).toBe('/de');
});

it('ends a redirect to a page that does not exist with an error', async () => {
  const { router } = await start('/de', { path: '' }, [{ path: '**', redirectTo: '/missing' }]);
  const errors: unknown[] = [];
  router.events.subscribe((event) => 'error' in event && errors.push(event.error));
  await router.navigateByUrl('/de/nope');
  expect(errors).toMatchObject([{ code: 'invalid-setup' }]);
});

it("keeps a navigation's state, and offers the page in each language", async () => {
  const { router, text } = await start('/de');
  await router.navigate(['/orders'], { state: { from: 'mail' }, fragment: 'x' });
  text();
  expect([router.url, history.state.from]).toEqual(['/de/orders#x', 'mail']);
  expect(screen.getByTitle('en')).toHaveAttribute('href', '/en/orders#x');
});

it('keeps the language of the address when a guard refuses to leave it', async () => {
  const { router, store, text, app } = await start('/de/a', {
    path: '**',
    canDeactivate: [() => false],
  });
  await router.navigateByUrl('/en/b');
  expect([router.url, text()]).toEqual(['/de/a', 'Hallo']);
  await store.setLanguage('en');
  await app.whenStable();
  expect([router.url, text()]).toEqual(['/de/a', 'Hallo']);
});
