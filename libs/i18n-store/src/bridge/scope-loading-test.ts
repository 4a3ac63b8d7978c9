import type { InternalStore } from '../core';

/** Gives a test of whether a scope in use, as opposed to a root dictionary, is loading in one of the languages. */
export function scopeLoadingTest(
  store: InternalStore,
  languages: () => readonly string[],
): () => boolean {
  /** The last scope that was found. While it loads, the others need not be gone through. */
  let witness: string | undefined;

  return () => {
    const tags = languages();
    const isLoading = (scope: string): boolean =>
      !!scope && tags.some((language) => store.loadOf(language, scope)?.status === 'loading');
    if (!witness || !isLoading(witness)) witness = store.inUse().findLast(isLoading);
    return witness !== undefined;
  };
}
