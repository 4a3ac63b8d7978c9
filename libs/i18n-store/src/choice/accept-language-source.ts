import { inject } from '@angular/core';
import { injectWindow } from '../platform/inject-window';
import { URL_OPTIONS } from '../routing/url/url-options';
import { injectAcceptedLanguages, navigatorLanguages } from './browser-languages';
import type { LanguageSourceFactory } from './language-source';

/**
 * Reads the request's `Accept-Language`, by its weights. In the browser it has none, except with
 * `withLanguageInUrl`, where it reads the browser's own list.
 */
export function acceptLanguageSource(): LanguageSourceFactory {
  return () => {
    const window = injectWindow();
    // For a prerendered page, no server has read the header.
    const isLastChance = window && inject(URL_OPTIONS, { optional: true });
    return isLastChance ? navigatorLanguages(window) : injectAcceptedLanguages();
  };
}
