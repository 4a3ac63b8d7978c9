import { PlatformLocation } from '@angular/common';
import {
  ApplicationInitStatus,
  ApplicationRef,
  EnvironmentInjector,
  inject,
  PendingTasks,
} from '@angular/core';
import { type Route, Router } from '@angular/router';
import { InternalStore } from '../../../core';
import { checkCollisions, knownPath } from '../paths/check-paths';
import { PATH_TRANSLATOR } from '../paths/path-translator';
import type { UrlScheme } from '../url-scheme';
import { loadPages } from './load-pages';
import { replaceServerRoutes } from './replace-server-routes';
import { routesByLanguage } from './routes-by-language';
import { PRERENDER } from './server-route';

/**
 * `@angular/ssr` serves and prerenders only the paths that it finds in the router's config. It lists
 * them in a run at `/` that has no request and renders no component. This shows that run each address.
 */
export function listRoutesByLanguage(scheme: UrlScheme): void {
  if (inject(PlatformLocation).pathname !== '/') return;
  const injector = inject(EnvironmentInjector);
  const done = inject(PendingTasks).add();

  async function list(): Promise<void> {
    await injector.get(ApplicationInitStatus).donePromise;
    await new Promise((resolve) => setTimeout(resolve));
    if (injector.get(ApplicationRef).components.length) return;

    const router = injector.get(Router);
    try {
      await showAddresses(router, scheme, injector);
    } catch (error) {
      // Angular fails the build with what a lazy route throws.
      router.config = [...router.config, { path: '', loadChildren: () => Promise.reject(error) }];
    }
  }

  // A start that fails is reported by Angular.
  list().then(done, done);
}

async function showAddresses(
  router: Router,
  scheme: UrlScheme,
  injector: EnvironmentInjector,
): Promise<void> {
  const store = injector.get(InternalStore);
  const paths = injector.get(PATH_TRANSLATOR, null);
  const languages = store.languages();
  const routes: Route[] = router.config.length ? router.config : [{ path: '', children: [] }];
  const pages = await loadPages(routes, { parentPath: '', lazyParents: [], injector });
  const known = pages.flatMap(({ route, parentPath }) => knownPath(route, parentPath));
  if (paths) checkCollisions(paths, languages, known);

  const application = {
    scheme,
    languages,
    defaultLanguage: store.settings().defaultLanguage,
    spellings: paths?.spellings ?? [],
  };
  // What Angular assumes for an application that has no server routes.
  const prerenderAll = [{ path: '**', renderMode: PRERENDER }];
  router.config = routesByLanguage({ ...application, pages }, prerenderAll).routes;

  replaceServerRoutes(injector, (given, appShellRoute) => {
    const [shell] = pages.filter(({ path }) => path === appShellRoute);
    const others = pages.filter((page) => page !== shell);
    const { routes, serverRoutes } = routesByLanguage({ ...application, pages: others }, given);
    router.config = shell ? [shell.route, ...routes] : routes;
    return serverRoutes;
  });
}
