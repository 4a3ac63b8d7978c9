import { cachedIntl } from './cached-intl';

/**
 * Gives the text of a number (`'#'`), or its category for a `'plural'` or a `'selectordinal'`.
 * `Intl` is most of the cost of a plural, so the answers for small counts are remembered.
 */
export function numberRules(language: string, type: string): (count: number) => string {
  return cachedIntl(language, type, (locale) => {
    const rules =
      type === '#'
        ? new Intl.NumberFormat(locale)
        : new Intl.PluralRules(locale, { type: type === 'plural' ? 'cardinal' : 'ordinal' });
    const ask = (count: number): string =>
      'select' in rules ? rules.select(count) : rules.format(count);
    const answers: string[] = [];
    return (count) => {
      // Past 1,000, every language's categories go by the last two digits, unless both are 0.
      if (type !== '#' && count > 1000 && count % 100 && !(count % 1)) count = 900 + (count % 100);
      return Object.is(count & 1023, count) ? (answers[count] ??= ask(count)) : ask(count);
    };
  });
}
