import type { MessageFormatter } from '../formatting/compiled-message';

/** Turns a skeleton, without its `::`, into `Intl` options. See `ngx-i18n-store/skeletons`. */
export type SkeletonParser = (
  type: string,
  skeleton: string,
  locale: string,
) => (Intl.NumberFormatOptions & { scale?: number }) | Intl.DateTimeFormatOptions;

/** What `icuCompiler` can do beyond the default. */
export interface IcuOptions {
  /** The syntax that the options apply to. The default is `'auto'`. */
  readonly syntax?: 'auto' | 'icu';
  /** Formatters for `{name, type}` and `{name, type, style}`, by type. */
  readonly formatters?: Readonly<Record<string, MessageFormatter>>;
  /** The currency of `{n, number, currency}`, `'USD'` by default. `currency:EUR` names its own. */
  readonly currency?: string;
  /** The time zone of dates and times. The default is the device's. */
  readonly timeZone?: string;
  /** Wraps each param in Unicode isolates, so that text of the other direction cannot reorder the message. */
  readonly bidiIsolation?: boolean;
  /** With `false`, `#` is also the number in a select that lies inside a plural. */
  readonly strictNumberSign?: boolean;
  /** Refuses a plural category that the language does not have. */
  readonly strictPluralKeys?: boolean;
  /** A message that starts with this prefix loses it, and is read as `{{ }}` only. */
  readonly mustachePrefix?: string;
  /** Logs each compiling and formatting, to `console.log` or to your function. */
  readonly debug?: boolean | ((...details: unknown[]) => void);
  /** Reads `::` styles. Pass `parseSkeleton` from `ngx-i18n-store/skeletons`. */
  readonly skeletons?: SkeletonParser;
}
