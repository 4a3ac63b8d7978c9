import { InjectionToken } from '@angular/core';
import type { SwitchingFeature } from '../language/with-switching';
import type { StatusFeature } from '../loading/with-status';
import type { TranslatingFeature } from '../lookup/with-translating';
import type { Members } from './members';

declare const ngDevMode: unknown;

/** The store with all its members, for this package's own code. Applications see `I18nStore`. */
export type InternalStore = Members<SwitchingFeature & TranslatingFeature & StatusFeature>;

/** A token and not the class, so that code for which the store is optional does not bundle it. */
export const InternalStore = /* @__PURE__ */ new InjectionToken<InternalStore>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'I18nStore' : '',
);
