import { internalBrowserLanguage } from 'ngx-i18n-store';

/** Whether there is a `window`. */
export function isBrowser(): boolean {
  return typeof window !== 'undefined';
}

/** The browser's language with its region, such as `de-CH`; `''` on the server. */
export function getBrowserCultureLang(): string {
  return internalBrowserLanguage() ?? '';
}

/** The browser's language, such as `de`; `undefined` on the server. */
export function getBrowserLang(): string | undefined {
  return getBrowserCultureLang().split(/[-_]/)[0] || undefined;
}
