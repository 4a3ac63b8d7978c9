import type { Observable } from 'rxjs';
import type { InternalStore } from '../core';
import { scopeLoadingTest } from './scope-loading-test';
import { whenStore } from './when-store';

/** Requests what the scopes in use lack. The service loads the root dictionaries itself. */
export function needScopes(store: InternalStore): void {
  store.need(store.inUse().filter((scope) => scope !== ''));
}

/** Announces a switch, and emits once the scopes in use are there, so that it is atomic for them too. */
export function prepareSwitch(store: InternalStore, language: string): Observable<void> {
  store.configure({ pending: language && language !== store.language() ? language : null });
  needScopes(store);
  const isLoading = scopeLoadingTest(store, () => store.chainOf(language));
  return whenStore(store, () => !language || !isLoading());
}

export function abandonSwitch(store: InternalStore, language: string): void {
  if (store.pendingLanguage() === language) store.configure({ pending: null });
}
