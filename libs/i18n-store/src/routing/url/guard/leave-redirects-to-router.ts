import type { LoadChildrenCallback, Route, Routes } from '@angular/router';
import { loadChildrenOf } from '../../load-children';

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
    const load: LoadChildrenCallback = async () => {
      const loaded = await loadChildrenOf(loadChildren);
      // An NgModule's routes are out of reach.
      return Array.isArray(loaded) ? leaveRedirectsToRouter(loaded) : loaded;
    };
    return { ...route, loadChildren: load };
  });
}
