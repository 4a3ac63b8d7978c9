import { InjectionToken } from '@angular/core';

/** The options of `withLanguageInUrl`. */
export interface LanguageInUrlOptions {
  /** With `false`, the default language has no prefix: `/about` and `/nl/about`. */
  readonly prefixDefault?: boolean;
  /** Paths that have no prefix in any language, with all that lies below them: `['auth/callback']`. */
  readonly exclude?: readonly string[];
}

/** Provided where the language is in the URL, and nowhere else. */
export const URL_OPTIONS = /* @__PURE__ */ new InjectionToken<LanguageInUrlOptions>('URL_OPTIONS');
