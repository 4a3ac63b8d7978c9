import type { Route, Routes } from '@angular/router';
import { provideEarlyRouteCode, withLanguageInUrl } from '../index';
import { fakeBackend } from '../test-support/fake-backend';
import { component, settle, startApp } from '../test-support/start-app';

const allow = [() => true];

/** The code that is asked for while the root dictionary has not answered. */
async function fetchedEarly(url: string) {
  const fetched: string[] = [];
  const page = (path: string, more: Route = {}): Route => ({
    path,
    loadComponent: async () => (fetched.push(path), component(`{{ 'hi' | translate }}`)),
    ...more,
  });
  const lazy = (path: string, more: Route = {}): Route => ({
    path,
    loadChildren: async () => (fetched.push(`${path}/`), { default: [page(':id')] }),
    ...more,
  });
  const routes: Routes = [
    { path: '', pathMatch: 'full', redirectTo: 'home' },
    { path: '', children: [page('home'), { path: 'old', redirectTo: '/shop/7' }] },
    lazy('shop'),
    lazy('account', { canActivate: allow }),
    lazy('admin', { canMatch: allow }),
    page('secret', { canActivate: allow }),
    page('**'),
  ];
  const backend = fakeBackend({ en: { hi: 'Hello' } });
  backend.hold('en');
  const features = [withLanguageInUrl()];
  const providers = [provideEarlyRouteCode()];
  const started = startApp({
    url,
    routes,
    languages: ['en'],
    loader: backend.loader,
    features,
    providers,
  });
  await settle(10);
  const early = [...fetched];
  await backend.release('en');
  expect((await started).text()).toBe('Hello');
  return early;
}

it.each([
  ['/', ['home']],
  ['/en/home;a=1?b=2', ['home']],
  ['/shop/7', ['shop/', ':id']],
  ['/old', ['shop/', ':id']],
  ['/account/7', ['account/']],
  ['/admin/7', []],
  ['/secret', []],
  ['/nope', ['**']],
])('asks at %s for %j before the text is there', async (url, expected) => {
  expect(await fetchedEarly(url)).toEqual(expected);
});
