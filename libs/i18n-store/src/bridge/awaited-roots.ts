import type { InternalStore, Layer } from '../core';
import { watcherOf } from '../parts/watcher-of';

type Load = ReturnType<InternalStore['loads']>[number];

/** The loads of the root dictionaries for which one of the keys is blank, because a part is still to come. */
export function awaitedRoots(store: InternalStore, layer: Layer, keys: readonly string[]): Load[] {
  return store
    .chain()
    .flatMap((language) => store.loadOf(language, '') ?? [])
    .filter(({ dictionary }) => {
      const watcher = watcherOf(dictionary);
      return watcher && keys.some((key) => !layer.find(key)?.scope && watcher.awaits(key));
    });
}
