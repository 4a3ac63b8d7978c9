import type { DateValue, Format, RelativeTimeOptions } from './format-options';
import { type FormatContext, intl, resolveFormat } from './formatter';

type Options = Intl.DateTimeFormatOptions;

/** A date with no time is a day of the calendar, the same in every zone. */
const DAY_ONLY = /^\d{4}-\d\d-\d\d$/;

const SECONDS_IN = {
  year: 31_556_952,
  month: 2_629_746,
  week: 604_800,
  day: 86_400,
  hour: 3600,
  minute: 60,
  second: 1,
};

function styles(property: 'dateStyle' | 'timeStyle', standard: string): Record<string, Options> {
  const names = ['default', 'short', 'medium', 'long', 'full'];
  return Object.fromEntries(
    names.map((name) => [name, { [property]: name === 'default' ? standard : name }]),
  );
}

const DATE_STYLES = /* @__PURE__ */ styles('dateStyle', 'medium');
const TIME_STYLES = /* @__PURE__ */ styles('timeStyle', 'short');

function formatMoment(
  { language, timeZone }: FormatContext,
  value: NonNullable<DateValue>,
  options: Options,
): string {
  const isDay = typeof value === 'string' && DAY_ONLY.test(value);
  return intl(Intl.DateTimeFormat, language, {
    ...options,
    timeZone: isDay ? 'UTC' : (options.timeZone ?? timeZone),
  }).format(new Date(value));
}

export function formatDate(
  context: FormatContext,
  value: NonNullable<DateValue>,
  format?: Format<Options>,
): string {
  return formatMoment(context, value, resolveFormat(format, context.presets?.date, DATE_STYLES));
}

export function formatTime(
  context: FormatContext,
  value: NonNullable<DateValue>,
  format?: Format<Options>,
): string {
  return formatMoment(context, value, resolveFormat(format, context.presets?.time, TIME_STYLES));
}

export function formatRelativeTime(
  { language, presets }: FormatContext,
  value: NonNullable<DateValue>,
  format?: Format<RelativeTimeOptions>,
): string {
  const {
    now = Date.now(),
    unit: given,
    ...options
  } = resolveFormat(format, presets?.relativeTime);
  const seconds = (+new Date(value) - +now) / 1000;
  const units = Object.keys(SECONDS_IN) as (keyof typeof SECONDS_IN)[];
  // The largest unit that the next smaller one would fill once rounded: 59.6 minutes are an hour.
  const unit =
    given ??
    units.find(
      (name, i) => Math.abs(seconds) + SECONDS_IN[units[i + 1] ?? name] / 2 >= SECONDS_IN[name],
    ) ??
    'second';
  const amount = Math.sign(seconds) * Math.round(Math.abs(seconds) / SECONDS_IN[unit]);
  return intl(Intl.RelativeTimeFormat, language, { numeric: 'auto' as const, ...options }).format(
    amount,
    unit,
  );
}
