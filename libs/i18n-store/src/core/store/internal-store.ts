import { InjectionToken } from '@angular/core';
import type { Core } from './core';
import type { I18nStore } from './i18n-store';

declare const ngDevMode: unknown;

/** What this package's own code may read, beyond what applications can. */
type Readings =
  | 'config'
  | 'settings'
  | 'chain'
  | 'wanted'
  | 'chainOf'
  | 'chainFor'
  | 'match'
  | 'require'
  | 'scopeOf'
  | 'prefixOf'
  | 'isLocal'
  | 'namespaces'
  | 'inUse'
  | 'loads'
  | 'loadOf'
  | 'dictionary'
  | 'snapshot'
  | 'track'
  | 'routes';

/** All that it may do. Each is described where it is made. */
type Operations =
  | 'layer'
  | 'register'
  | 'define'
  | 'hold'
  | 'need'
  | 'sweep'
  | 'settled'
  | 'setRoute'
  | 'update'
  | 'configure'
  | 'show'
  | 'request'
  | 'record'
  | 'forget'
  | 'report'
  | 'reportOnce';

/** The store as this package's own code sees it. Applications see `I18nStore`. */
export type InternalStore = I18nStore & Pick<Core, Readings | Operations>;

/** A token and not the class, so that code for which the store is optional does not bundle it. */
export const InternalStore = /* @__PURE__ */ new InjectionToken<InternalStore>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'I18nStore' : '',
);

/** The whole of a store, for `core` alone. */
export function coreOf(store: InternalStore): Core {
  return store as Core;
}
