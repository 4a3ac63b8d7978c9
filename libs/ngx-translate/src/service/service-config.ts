import { InjectionToken } from '@angular/core';
import type { Language } from '../trees/translation';

/** How a failed load is tried again. */
export interface TranslateRetryConfig {
  /** How many tries follow the first. */
  count: number;
  /** The milliseconds before each of them. The default is 100. */
  delay?: number | ((error: unknown, retryAttempt: number) => number);
  /** Gives `false` for an error that is final. */
  shouldRetry?: (error: unknown) => boolean;
}

/** The options of one `TranslateService`. */
export interface TranslateServiceConfig {
  /** The language to use at once. */
  lang?: Language;
  /** Languages for `getLangs()` to list. */
  langs?: Language[];
  fallbackLang?: Language | null;
  /** Several fallbacks, in order. It replaces `fallbackLang`. */
  fallbackLangs?: readonly Language[];
  /** Loads a language even if it has messages already, and merges what arrives into them. */
  extend?: boolean;
  /**
   * Makes a child's loader a scope that follows the language by itself, and whose keys are seen
   * only below the child. This is what a child does in ngx-translate 18.
   */
  local?: boolean;
  retry?: number | TranslateRetryConfig;
}

/** The token of a service's options. */
export const TRANSLATE_SERVICE_CONFIG = /* @__PURE__ */ new InjectionToken<TranslateServiceConfig>(
  'TRANSLATE_SERVICE_CONFIG',
);
