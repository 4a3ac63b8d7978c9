import { BUILT_IN_TYPE } from '../parsing/built-in-type';
import { cachedIntl } from './cached-intl';
import { isCalendarDate } from './calendar-date';
import type { MessageFormatter } from './compiled-message';

type Options = Intl.NumberFormatOptions | Intl.DateTimeFormatOptions;

/** The named styles, as `intl-messageformat` defines them. */
const STYLES: Record<string, Options | undefined> = {
  'number integer': { maximumFractionDigits: 0 },
  'number percent': { style: 'percent' },
  'date short': { day: 'numeric', month: 'numeric', year: '2-digit' },
  'date medium': { day: 'numeric', month: 'short', year: 'numeric' },
  'date long': { day: 'numeric', month: 'long', year: 'numeric' },
  'date full': { day: 'numeric', month: 'long', year: 'numeric', weekday: 'long' },
  'time short': { hour: 'numeric', minute: 'numeric' },
  'time ': { hour: 'numeric', minute: 'numeric', second: 'numeric' },
  'time medium': { hour: 'numeric', minute: 'numeric', second: 'numeric' },
  'time long': { hour: 'numeric', minute: 'numeric', second: 'numeric', timeZoneName: 'short' },
  'time full': { hour: 'numeric', minute: 'numeric', second: 'numeric', timeZoneName: 'short' },
};

/** The `Intl` options of a named style. An unknown style has none, and so gives the plain format. */
export function styleOptions(type: string, style = ''): Options | undefined {
  return STYLES[`${type} ${style}`];
}

export function numberFormatter(options?: Options): MessageFormatter {
  const id = `number ${JSON.stringify(options)}`;
  return (value, language) =>
    cachedIntl(language, id, (locale) => new Intl.NumberFormat(locale, options)).format(
      value as number,
    );
}

/** Formats a `Date`, a timestamp or an ISO string. A date with no time is that day in every zone. */
export function dateFormatter(options: Options | undefined, zone?: string): MessageFormatter {
  const id = `date ${JSON.stringify(options)}`;
  return (value, language) => {
    const timeZone = isCalendarDate(value) ? 'UTC' : zone;
    return cachedIntl(
      language,
      `${id} ${timeZone}`,
      (locale) => new Intl.DateTimeFormat(locale, { ...options, timeZone }),
    ).format(new Date(value as number));
  };
}

/** Knows `number`, `date` and `time`. Skeletons and `currency` need ICU options. */
export function builtInFormatter(
  type: string,
  style = '',
  timeZone?: string,
): MessageFormatter | undefined {
  if (!BUILT_IN_TYPE.test(type) || /^(::|currency$)/.test(style)) return undefined;
  const options = STYLES[`${type} ${style}`];
  return type === 'number' ? numberFormatter(options) : dateFormatter(options, timeZone);
}
