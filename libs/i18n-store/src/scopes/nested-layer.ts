import type { Layer } from '../lookup/layer';
import type { InternalStore } from '../store/internal-store';
import type { Scope } from './scope';

/** The layer below a route or component that provides `scopes`. */
export function nestedLayer(store: InternalStore, outer: Layer, scopes: readonly Scope[]): Layer {
  const locals = store
    .register(scopes)
    .filter((name) => store.definitions.get(name)?.namespace === false);
  return store.layer([...locals.reverse(), ...outer.locals]);
}
