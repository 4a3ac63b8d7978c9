import { fromEvent } from 'rxjs';
import { injectRequestHeader } from '../platform/inject-request-header';
import type { LanguageSource } from './language-source';

/** Browsers send a handful; matching thousands would only cost the server time. */
const MAX_RANGES = 32;

/** The browser's languages, as it tells them to a script. */
export function navigatorLanguages(window: Window | null): LanguageSource {
  return {
    read: () => window?.navigator.languages ?? window?.navigator.language,
    changes: window ? fromEvent(window, 'languagechange') : undefined,
  };
}

/** The browser's languages, as it tells them to a server. */
export function injectAcceptedLanguages(): LanguageSource {
  const header = injectRequestHeader('Accept-Language');
  return { read: () => header && parseAcceptLanguage(header()) };
}

/** The ranges of the header, most wanted first, without those that are refused or badly weighted. */
export function parseAcceptLanguage(header: string): string[] {
  return header
    .split(',', MAX_RANGES)
    .map((range) => {
      const [tag = '', quality = 'q=1'] = range.split(';', 2).map((part) => part.trim());
      return { tag, weight: Number(/^q\s*=\s*([\d.]+)$/i.exec(quality)?.[1]) };
    })
    .filter(({ tag, weight }) => tag && weight > 0 && weight <= 1)
    .sort((a, b) => b.weight - a.weight)
    .map(({ tag }) => tag);
}
