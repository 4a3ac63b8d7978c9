import type { InternalStore, MarkedLoader } from '../core';

/** Whether a scope's dictionaries mean the same in another application than the one that loaded them. */
export function isShareable(store: InternalStore, scope: string): boolean {
  const loader: MarkedLoader | undefined = store.scopeOf(scope)?.loader;
  return !loader?.isPrivate;
}
