import { DestroyRef, inject, type Provider } from '@angular/core';
import { COMPONENT_LAYER, ROUTE_LAYER } from '../lookup/inject-layer';
import type { Layer } from '../lookup/layer';
import { InternalStore } from '../store/internal-store';
import { nestedLayer } from './nested-layer';
import type { Scope } from './scope';

/**
 * Attaches scopes to a component, in its `providers` or `viewProviders`. They are in use from the
 * first pipe, directive or signal that translates there until the component is destroyed. Nothing
 * waits for them: their text is blank until it arrives.
 *
 * @example
 * viewProviders: [provideTranslations({ name: 'menu', namespace: false, loader: inlineLoader(text) })]
 */
export function provideTranslations(...scopes: Scope[]): Provider[] {
  function useFactory(): (route: Layer) => Layer {
    const store = inject(InternalStore);
    const ownRoute = inject(ROUTE_LAYER);
    const outer = inject(COMPONENT_LAYER, { optional: true, skipSelf: true })?.(ownRoute);
    const own = nestedLayer(store, outer ?? ownRoute, scopes);
    inject(DestroyRef).onDestroy(store.use(scopes));

    // A route shown in this component's outlet is nearer than the component.
    return (route) =>
      route === ownRoute
        ? own
        : store.layer([
            ...route.locals.filter((name) => !own.locals.includes(name)),
            ...own.locals,
          ]);
  }
  return [{ provide: COMPONENT_LAYER, useFactory }];
}
