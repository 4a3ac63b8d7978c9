import { cachedIntl } from '../formatting/cached-intl';
import { toLocale } from './to-locale';

/** The direction of a language's script. `Intl.Locale#getTextInfo` is not in every browser. */
export function languageDirection(language: string): 'ltr' | 'rtl' {
  const script = cachedIntl(language, 'script', (locale) => toLocale(locale).maximize().script);
  return /Arab|Aran|Hebr|Thaa|Nkoo|Syrc|Adlm|Rohg/.test(`${script}`) ? 'rtl' : 'ltr';
}
