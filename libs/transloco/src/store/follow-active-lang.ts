import { DestroyRef, inject, untracked } from '@angular/core';
import { internalInstallFeatures, internalPrepareSwitch, type InternalStore } from 'ngx-i18n-store';
import { type Subscription, switchMap, take } from 'rxjs';
import type { BackendOwner } from './backend';

/**
 * Keeps a standalone store on the service's language. Transloco loads nothing until a template asks,
 * so the store asks only from when the returned function says that its own API is in use.
 */
export function followActiveLang(
  store: InternalStore,
  owner: BackendOwner,
  fallbacks: () => string[],
  record: (language: string) => void,
): () => void {
  const destroyRef = inject(DestroyRef);
  /** The calls of the store's `setLanguage` that wait for the switch under way. */
  let waiting: { readonly language: string; settle(): void }[] = [];
  let isOver = false;
  let failure: unknown;
  let isAwake = false;
  let current: Subscription | undefined;

  function settleAllBut(kept?: string): void {
    const ended = waiting.filter(({ language }) => language !== kept);
    waiting = waiting.filter(({ language }) => language === kept);
    for (const call of ended) call.settle();
  }

  function switchTo(language: string): void {
    current?.unsubscribe();
    isOver = false;
    failure = undefined;
    settleAllBut(language);
    store.configure({ fallbacks: fallbacks() });
    // The store's `reload()` forgets the languages that it does not show.
    for (const tag of store.chainOf(language)) if (!store.loadOf(tag, '')) record(tag);
    const scopes = internalPrepareSwitch(store, language);
    const end = (error?: unknown): void => {
      if (owner.active.value !== language) return;
      store.configure({ pending: null });
      isOver = true;
      failure = error;
      settleAllBut();
    };
    current = owner
      .load(language)
      .pipe(
        take(1),
        switchMap(() => scopes),
      )
      .subscribe({
        next() {
          if (owner.active.value === language) store.show(language);
        },
        error: end,
        complete: end,
      });
  }

  function wake(): void {
    if (isAwake || destroyRef.destroyed) return;
    isAwake = true;
    untracked(() => {
      // Nothing of the store's is on screen yet, so the language counts as shown while it loads.
      store.show(owner.active.value);
      owner.active.subscribe((language) => untracked(() => switchTo(language)));
    });
  }

  destroyRef.onDestroy(() => settleAllBut());
  internalInstallFeatures(store, [
    {
      name: 'transloco-switch',
      setUp: () => ({
        setLanguage: ({ language }) =>
          new Promise((resolve, reject) => {
            owner.setActiveLang(language);
            wake();
            const settle = (): void =>
              failure
                ? reject(failure)
                : resolve(owner.active.value === language && store.language() === language);
            if (isOver || owner.active.value !== language) settle();
            else waiting.push({ language, settle });
          }),
      }),
    },
  ]);
  return wake;
}
