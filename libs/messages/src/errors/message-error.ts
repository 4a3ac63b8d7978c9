import { I18nError } from './i18n-error';

declare const ngDevMode: unknown;

const REMEDIES = {
  'invalid-message': "Mend the message. A brace that is meant as text goes in apostrophes: '{'.",
  'unknown-format':
    'Use number, date or time. Skeletons, a currency and formatters of your own are ICU options.',
  'invalid-param': 'Pass a value of the kind that the placeholder formats.',
  'invalid-dictionary': 'A dictionary is an object whose values are messages or more objects.',
  'limit-exceeded':
    'Split it: a dictionary may have 20 MB, 500,000 keys and 100 levels, a message 100,000 characters and 50 levels.',
};

/** Builds an error of this library. A production build drops the remedies and keeps the rest. */
export function messageError(
  code: keyof typeof REMEDIES,
  problem: string,
  cause?: unknown,
): I18nError {
  const remedy = typeof ngDevMode === 'undefined' || ngDevMode ? ` ${REMEDIES[code]}` : '';
  return new I18nError(code, `${problem}.${remedy}`, { cause });
}
