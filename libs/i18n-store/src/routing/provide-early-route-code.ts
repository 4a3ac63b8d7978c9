import { Location } from '@angular/common';
import {
  type EnvironmentProviders,
  inject,
  Injector,
  provideAppInitializer,
  runInInjectionContext,
} from '@angular/core';
import { type Route, Router, type Routes } from '@angular/router';
import { injectWindow } from '../platform/inject-window';

/** More redirects in a row than this are a loop, which is for the router to report. */
const MAX_REDIRECTS = 5;

/**
 * Asks for the first route's code while the root dictionary is on its way. Without it, the router
 * does so only once the application has started. It fetches nothing that a guard stands before.
 */
export function provideEarlyRouteCode(): EnvironmentProviders {
  return provideAppInitializer(requestFirstRoute);
}

function requestFirstRoute(): void {
  if (!injectWindow()) return;
  const injector = inject(Injector);
  const location = inject(Location);
  let redirects = 0;

  /** The router asks again, gets the same import, and reports any failure. */
  function load(loader: () => unknown): Promise<unknown> {
    return new Promise((resolve) => resolve(runInInjectionContext(injector, loader))).catch(
      () => undefined,
    );
  }

  /** Follows the first route that fits, and tells whether there is one. It only guesses what the router will do. */
  function follow(routes: Routes, segments: readonly string[], mayActivate: boolean): boolean {
    return routes.some((route) => {
      const rest = restAfter(route, segments);
      if (!rest) return false;
      const { redirectTo, children, loadChildren, loadComponent } = route;
      if (route.canMatch?.length || route.canLoad?.length) return true;
      if (redirectTo !== undefined) {
        if (typeof redirectTo !== 'string' || redirects++ > MAX_REDIRECTS) return true;
        if (redirectTo.startsWith('/'))
          return follow(injector.get(Router).config, segmentsOf(redirectTo), true);
        return follow(routes, [...segmentsOf(redirectTo), ...rest], mayActivate);
      }

      // The router fetches child routes before it asks these guards, and a component after.
      const isOpen = mayActivate && !route.canActivate?.length;
      const isOpenBelow = isOpen && !route.canActivateChild?.length;
      const hasChild = loadChildren ? true : follow(children ?? [], rest, isOpenBelow);
      if (rest.length && !hasChild) return false;
      if (loadComponent && isOpenBelow) void load(loadComponent);
      if (loadChildren)
        void load(loadChildren).then((loaded) => follow(routesIn(loaded), rest, isOpenBelow));
      return true;
    });
  }

  // After the store has asked for its text: making the router takes time, which that wait can hide.
  queueMicrotask(() => follow(injector.get(Router).config, segmentsOf(location.path()), true));
}

function segmentsOf(path: string): string[] {
  return path
    .replace(/[?#(].*|;[^/]*/g, '')
    .split('/')
    .filter(Boolean);
}

/** The segments that are left after a route's path, if that fits. */
function restAfter(
  { path, pathMatch, outlet }: Route,
  segments: readonly string[],
): string[] | undefined {
  if (path === undefined || outlet) return undefined;
  if (path === '**') return [];
  const parts = segmentsOf(path);
  const fits = parts.every((part, index) =>
    part[0] === ':' ? segments[index] : encodeURI(part) === segments[index],
  );
  const rest = segments.slice(parts.length);
  return fits && !(pathMatch === 'full' && rest.length) ? rest : undefined;
}

/** An NgModule gives none: making it would run its constructor. */
function routesIn(loaded: unknown): Routes {
  const routes = (loaded as { default?: unknown } | undefined)?.default ?? loaded;
  return Array.isArray(routes) ? routes : [];
}
