import { untracked } from '@angular/core';
import {
  type InternalStore,
  internalWatcherOf,
  internalWatchStore,
  type Layer,
} from 'ngx-i18n-store';
import { Observable } from 'rxjs';
import { isStandalone } from './standalone-store';

type Load = ReturnType<InternalStore['loads']>[number];

/** Emits once, as soon as `ready` holds: at once if it does now. */
export function whenStore(store: InternalStore, ready: () => boolean): Observable<void> {
  return new Observable((subscriber) => {
    const stop = internalWatchStore(store, check);
    function check(): void {
      if (!ready()) return;
      stop();
      subscriber.next();
      subscriber.complete();
    }
    untracked(check);
    return stop;
  });
}

/** Gives a test of whether a scope, as opposed to a root dictionary, is loading in one of the languages. */
export function scopeLoadingTest(
  store: InternalStore,
  languages: () => readonly string[],
): () => boolean {
  /** The last load that was found. While it lasts, the others need not be gone through. */
  let witness: Load | undefined;

  return () => {
    const tags = languages();
    const isLoading = ({ language, scope }: Load): boolean =>
      !!scope && tags.includes(language) && store.loadOf(language, scope)?.status === 'loading';
    if (!witness || !isLoading(witness)) witness = store.loads().findLast(isLoading);
    return witness !== undefined;
  };
}

/** The loads of the root dictionaries for which one of the keys is blank, because a part is still to come. */
export function awaitedRoots(store: InternalStore, layer: Layer, keys: readonly string[]): Load[] {
  return store
    .chain()
    .flatMap((language) => store.loadOf(language, '') ?? [])
    .filter(({ dictionary }) => {
      const watcher = internalWatcherOf(dictionary);
      return watcher && keys.some((key) => !layer.find(key)?.scope && watcher.awaits(key));
    });
}

/** Whether the application has started without the root dictionary of its language. */
export function hasFailedStart(store: InternalStore): boolean {
  const root = store.loadOf(store.language(), '');
  return !isStandalone(store) && !!root?.error && !root.dictionary;
}
