import { inject } from '@angular/core';
import { internalInjectLayer, InternalStore, type Layer } from 'ngx-i18n-store';

/** The layer of the current route or component, if it belongs to the store that the service is on. */
export function injectNearestLayer(own: InternalStore | undefined): Layer | undefined {
  if (!own || inject(InternalStore, { optional: true }) !== own) return undefined;
  const nearest = internalInjectLayer();
  // Below an isolated service, an outer component's layer belongs to another store.
  return nearest === own.layer([], nearest) ? nearest : undefined;
}
