import { writtenForm } from './written-form';

/** The direction of a language's script. `Intl.Locale#getTextInfo` is not in every browser. */
export function languageDirection(language: string): 'ltr' | 'rtl' {
  return /Arab|Aran|Hebr|Thaa|Nkoo|Syrc|Adlm|Rohg/.test(writtenForm(language)) ? 'rtl' : 'ltr';
}
