import { inject, InjectionToken, untracked } from '@angular/core';
import { type ActivatedRouteSnapshot, EventType, type Route, Router } from '@angular/router';
import { patchState } from '@ngrx/signals';
import type { Scope } from '../scopes/scope';
import { InternalStore } from '../store/internal-store';

declare const ngDevMode: unknown;

/** Where a route keeps its scopes. The router copies routes, symbols included. */
export const SCOPES = /* @__PURE__ */ Symbol();

export type RouteWithScopes = Route & { [SCOPES]?: readonly Scope[] };

interface RouteScopes {
  /** Loads scopes, and keeps them in use until the navigation is over. */
  hold(scopes: readonly Scope[]): void;
  /** Holds the scopes of all the routes that a navigation leads to, and waits for them. */
  enter(root: ActivatedRouteSnapshot): Promise<void>;
}

/** Keeps the scopes of the shown routes, and of those being entered, in use. */
export const ROUTE_SCOPES = /* @__PURE__ */ new InjectionToken(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'ROUTE_SCOPES' : '',
  {
    factory: trackRouteScopes,
  },
);

function trackRouteScopes(): RouteScopes {
  const store = inject(InternalStore);
  const router = inject(Router);
  /** What the current navigation has asked for, so that it does not try a failure twice. */
  const asked = new Set<string>();
  let releases: (() => void)[] = [];

  /** The names of the scopes in a tree of routes. Records them by path on the way. */
  function collect(root: ActivatedRouteSnapshot): string[] {
    const routes = new Map(untracked(store.routes));
    function visit(
      snapshot: ActivatedRouteSnapshot,
      parentPath: string,
      inherited: string[],
    ): string[] {
      const route: RouteWithScopes | null = snapshot.routeConfig;
      const path = [parentPath, route?.path].filter(Boolean).join('/');
      const names = [...inherited, ...store.register(route?.[SCOPES] ?? [])];
      routes.set(path, names);
      return [...names, ...snapshot.children.flatMap((child) => visit(child, path, names))];
    }
    const names = visit(root, '', []);
    patchState(store, { routes });
    return names;
  }

  // The router ends this subscription when the application is destroyed.
  router.events.subscribe(({ type }) => {
    const isEnd = type === EventType.NavigationEnd;
    if (!isEnd && type !== EventType.NavigationCancel && type !== EventType.NavigationError) return;
    const before = releases;
    asked.clear();
    releases = [store.hold(collect(router.routerState.snapshot.root))];
    for (const release of before) release();
    // Not on a cancel: the navigation that takes over may want the same scopes.
    if (isEnd) store.sweep();
  });

  function hold(scopes: readonly Scope[]): void {
    releases.push(
      store.use(store.register(scopes).filter((name) => !asked.has(name) && asked.add(name))),
    );
  }

  return {
    hold,
    enter(root) {
      // The whole tree at the first resolver, so that nested routes load side by side.
      const names = collect(root);
      hold(names);
      return store.shown(['', ...names]);
    },
  };
}
