import { inject } from '@angular/core';
import { fromEvent } from 'rxjs';
import { injectWindow } from '../platform/inject-window';
import { URL_OPTIONS } from '../routing/url/url-options';
import { acceptLanguageSource } from './accept-language-source';
import type { LanguageSourceFactory } from './language-source';

/**
 * Reads the browser's list of preferred languages. On the server it has none, except with
 * `withLanguageInUrl`, where it reads `Accept-Language`.
 */
export function browserSource(): LanguageSourceFactory {
  return () => {
    const window = injectWindow();
    // The server's redirect settles the language, so the browser would never be asked.
    if (!window && inject(URL_OPTIONS, { optional: true })) return acceptLanguageSource()();
    return {
      read: () => window?.navigator.languages ?? window?.navigator.language,
      changes: window ? fromEvent(window, 'languagechange') : undefined,
    };
  };
}
