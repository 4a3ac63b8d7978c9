import { inject } from '@angular/core';
import {
  type I18nConfig,
  I18nStore,
  internalCreateOwnStore,
  internalHasConfiguredStore,
  type InternalStore,
} from 'ngx-i18n-store';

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

/** Makes the store of the current injector, whether or not `provideI18nStore` configures it. */
export function createStore(): InternalStore {
  return internalHasConfiguredStore()
    ? (new I18nStore() as unknown as InternalStore)
    : internalCreateOwnStore(STANDALONE);
}

const taken = /* @__PURE__ */ new WeakSet<InternalStore>();

/** The store of the current injector for the first that asks. Any other gets one of its own. */
export function takeStore(): InternalStore {
  const provided = inject(I18nStore, { self: true, optional: true }) as InternalStore | null;
  const store = provided && !taken.has(provided) ? provided : internalCreateOwnStore(STANDALONE);
  taken.add(store);
  return store;
}
