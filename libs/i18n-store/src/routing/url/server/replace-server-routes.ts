import type { Injector } from '@angular/core';
import type { ServerRoute } from './server-route';

interface ServerRoutesConfig {
  readonly routes: readonly ServerRoute[];
  readonly appShellRoute?: string;
}

/**
 * Replaces the routes of `withRoutes()` as `@angular/ssr` reads them from the injector. It exports no
 * token for them, so they are known by their shape. Should that change, nothing is replaced, and
 * server routes that name each prefix still work.
 */
export function replaceServerRoutes(
  injector: Injector,
  replace: (routes: readonly ServerRoute[], appShellRoute?: string) => ServerRoute[],
): void {
  const get = injector.get as (...request: unknown[]) => unknown;
  injector.get = (...request: unknown[]) => {
    const value = get.apply(injector, request);
    if (!isServerRoutesConfig(value)) return value;
    injector.get = get;
    return { ...value, routes: replace(value.routes, value.appShellRoute) };
  };
}

function isServerRoutesConfig(value: unknown): value is ServerRoutesConfig {
  const routes = (value as Partial<ServerRoutesConfig> | null | undefined)?.routes;
  return Array.isArray(routes) && typeof routes[0]?.renderMode === 'number';
}
