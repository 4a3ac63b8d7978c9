import { inject } from '@angular/core';
import { injectWindow } from '../platform/inject-window';
import { URL_OPTIONS } from '../routing/url/url-options';
import { injectAcceptedLanguages, navigatorLanguages } from './browser-languages';
import type { LanguageSourceFactory } from './language-source';

/**
 * Reads the browser's list of preferred languages. On the server it has none, except with
 * `withLanguageInUrl`, where it reads `Accept-Language`.
 */
export function browserSource(): LanguageSourceFactory {
  return () => {
    const window = injectWindow();
    // The server's redirect settles the language, so the browser would never be asked.
    const isLastChance = !window && inject(URL_OPTIONS, { optional: true });
    return isLastChance ? injectAcceptedLanguages() : navigatorLanguages(window);
  };
}
