import { inject, untracked } from '@angular/core';
import { patchState } from '@ngrx/signals';
import { InternalStore } from '../store/internal-store';
import { CACHE_PREFIX, injectStorage } from './safe-storage';

/**
 * Gives the function to call when the user or tenant changes. It aborts all requests, clears the
 * dictionaries and `setMessages` text from memory and storage, and loads what is in use anew.
 * Text is blank meanwhile, and the old text does not come back even if that load fails.
 */
export function injectTranslationsReset(): () => Promise<void> {
  const store = inject(InternalStore);
  const storages = [injectStorage('local'), injectStorage('session')];

  return () =>
    untracked(() => {
      // In one patch, and with each load awaited again, so that no watcher sees a key as missing.
      patchState(store, {
        dictionaries: new Map(),
        overrides: new Map(),
        loads: new Map(
          [...store.loads()].map(
            ([id, { language, scope }]) =>
              [id, { language, scope, status: 'loading', awaited: true }] as const,
          ),
        ),
      });
      for (const storage of storages) storage.removeAll(CACHE_PREFIX);
      return store.reload();
    });
}
