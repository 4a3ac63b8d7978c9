import { inject } from '@angular/core';
import { type ActivatedRouteSnapshot, type Route, Router } from '@angular/router';
import { InternalStore, type Layer, ROUTE_LAYER, type Scope } from '../core';
import { requestCode } from './request-code';
import { ROUTE_SCOPES, type RouteWithScopes, SCOPES } from './route-scopes';

/**
 * Attaches scopes to a route. They are fetched when it is entered, alongside its code, and the
 * navigation waits for them.
 *
 * @example
 * provideWithTranslations({ path: 'shop', loadComponent: () => import('./shop') }, 'shop');
 */
export function provideWithTranslations(route: Route, ...scopes: Scope[]): Route {
  const { loadChildren, providers = [], [SCOPES]: earlier = [] }: RouteWithScopes = route;
  const all = [...earlier, ...scopes];

  function layer(): Layer {
    return inject(InternalStore).layer(all, inject(ROUTE_LAYER, { skipSelf: true }));
  }

  const withScopes: RouteWithScopes = {
    ...route,
    [SCOPES]: all,
    providers: [...providers, { provide: ROUTE_LAYER, useFactory: layer }],
    // A resolver and not a guard, so that nothing is fetched for a route that a guard refuses.
    resolve: { ...route.resolve, [SCOPES]: resolveScopes },
    // Child routes load before any resolver, and also when preloading, which must fetch no text.
    loadChildren:
      loadChildren &&
      (() => {
        const navigation = inject(Router).currentNavigation();
        if (navigation && !navigation.finalUrl) inject(ROUTE_SCOPES).use(scopes);
        return loadChildren();
      }),
  };
  return withScopes;
}

function resolveScopes(snapshot: ActivatedRouteSnapshot): Promise<void> | undefined {
  requestCode(snapshot);
  return inject(ROUTE_SCOPES).enter(snapshot.root);
}
