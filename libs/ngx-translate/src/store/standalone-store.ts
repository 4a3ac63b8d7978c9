import { DestroyRef, inject, Injector, runInInjectionContext } from '@angular/core';
import { watchState } from '@ngrx/signals';
import { type I18nConfig, I18nStore, internalConfig, type InternalStore } from 'ngx-i18n-store';

/** As ngx-translate has it: no fallback until one is set, no time-out, and `<html>` left alone. */
const STANDALONE: I18nConfig = {
  fallbackLanguages: [],
  retry: 0,
  timeout: 0,
  updateDocument: false,
};

/** Whether a store was made here, and so follows ngx-translate's rules and not its own. */
export function isStandalone(store: InternalStore): boolean {
  return store.config === STANDALONE;
}

/** Whether `provideI18nStore` is among the providers of the current injector. */
export function hasConfiguredStore(): boolean {
  return !!inject(internalConfig, { self: true, optional: true });
}

/** Makes the store of the current injector, whether or not `provideI18nStore` configures it. */
export function createStore(): InternalStore {
  const create = (): InternalStore => new I18nStore() as unknown as InternalStore;
  if (hasConfiguredStore()) return create();

  const injector = Injector.create({
    parent: inject(Injector),
    providers: [{ provide: internalConfig, useValue: STANDALONE }],
  });
  inject(DestroyRef).onDestroy(() => injector.destroy());
  return runInInjectionContext(injector, () => settleUnaskedRoots(create()));
}

/**
 * ngx-translate fetches only the languages that it is asked for, but a navigation waits for the
 * root dictionaries of the whole chain. So those that nobody asked for count as absent.
 */
function settleUnaskedRoots(store: InternalStore): InternalStore {
  const absent = new WeakSet<object>();
  watchState(store, () => {
    const roots = [...store.loads().values()].filter((load) => !load.scope);
    const wanted = store.wanted();
    const stale = roots.find((load) => absent.has(load) && !wanted.includes(load.language));
    const language = wanted.find((tag) => !roots.some((load) => load.language === tag));
    // One change a turn: each calls this watcher again.
    if (stale) store.forget(stale);
    else if (language !== undefined) {
      const load = { language, scope: '', status: 'loaded' } as const;
      absent.add(load);
      store.record(load);
    }
  });
  return store;
}
