import { cachedIntl } from './cached-intl';
import type { FormatterLookup, MessageFormatter } from './compiled-message';

type Options = Intl.NumberFormatOptions | Intl.DateTimeFormatOptions;

const n = 'numeric';

/** The named styles, as `intl-messageformat` defines them. */
const STYLES: Record<string, Options | undefined> = {
  'number integer': { maximumFractionDigits: 0 },
  'number percent': { style: 'percent' },
  'date short': { day: n, month: n, year: '2-digit' },
  'date medium': { day: n, month: 'short', year: n },
  'date long': { day: n, month: 'long', year: n },
  'date full': { day: n, month: 'long', year: n, weekday: 'long' },
  'time short': { hour: n, minute: n },
  'time ': { hour: n, minute: n, second: n },
  'time medium': { hour: n, minute: n, second: n },
  'time long': { hour: n, minute: n, second: n, timeZoneName: 'short' },
  'time full': { hour: n, minute: n, second: n, timeZoneName: 'short' },
};

/** The `Intl` options of a named style. An unknown style has none, and so gives the plain format. */
export function styleOptions(type: string, style = ''): Options | undefined {
  return STYLES[`${type} ${style}`];
}

/** Formats a number, or a date given as a `Date`, a timestamp or an ISO string. */
export function intlFormatter(type: string, options?: Options): MessageFormatter {
  const id = type + JSON.stringify(options);
  const isNumber = type === 'number';
  const create = (locale: string): { format(value: never): string } =>
    isNumber ? new Intl.NumberFormat(locale, options) : new Intl.DateTimeFormat(locale, options);
  return (value, language) =>
    cachedIntl(language, id, create).format(
      (isNumber ? value : new Date(value as number)) as never,
    );
}

/** Knows `number`, `date` and `time`. Skeletons and `currency` need ICU options. */
export const builtInFormatter: FormatterLookup = (type, style = '') =>
  /^(number|date|time)$/.test(type) && !/^(::|currency$)/.test(style)
    ? intlFormatter(type, styleOptions(type, style))
    : undefined;
