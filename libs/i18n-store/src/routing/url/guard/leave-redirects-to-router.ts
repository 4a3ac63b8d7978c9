import type { Route, Routes } from '@angular/router';
import { firstValueFrom, isObservable } from 'rxjs';

/** Marks the functions that `languageGuard` makes. */
export const LANGUAGE_GUARD = /* @__PURE__ */ Symbol();

export function usesLanguageGuard(routes: Routes): boolean {
  return routes.some(
    ({ canMatch = [], children = [] }) =>
      canMatch.some((guard) => typeof guard === 'function' && LANGUAGE_GUARD in guard) ||
      usesLanguageGuard(children),
  );
}

/**
 * The same routes with a function for each `redirectTo`. `@angular/ssr` follows a string by itself,
 * past the guard, and so would lose the language or take the first segment of any path for one.
 */
export function leaveRedirectsToRouter(routes: Routes): Routes {
  return routes.map((route): Route => {
    const { redirectTo, children, loadChildren } = route;
    if (typeof redirectTo === 'string') return { ...route, redirectTo: () => redirectTo };
    if (children) return { ...route, children: leaveRedirectsToRouter(children) };
    if (!loadChildren) return route;
    const load = async (): Promise<Routes> => {
      const result = loadChildren();
      return inLoaded(await (isObservable(result) ? firstValueFrom(result) : result)) as Routes;
    };
    return { ...route, loadChildren: load };
  });
}

/** An NgModule's routes are out of reach. */
function inLoaded(loaded: unknown): unknown {
  const routes = (loaded as { default?: unknown }).default ?? loaded;
  return Array.isArray(routes) ? leaveRedirectsToRouter(routes) : loaded;
}
