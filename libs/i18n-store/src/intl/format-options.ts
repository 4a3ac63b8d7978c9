import { inject, InjectionToken } from '@angular/core';
import { createI18nFeature, type I18nFeature } from '../core';

/** A preset's name, or `Intl` options. */
export type Format<Options> = string | Options;

/** A `Date`, a timestamp or an ISO string. */
export type DateValue = Date | number | string | null | undefined;

/** A number, or its text. */
export type NumberValue = number | bigint | string | null | undefined;

/** `Intl`'s options for relative time, with the moment to measure from and the unit to measure in. */
export interface RelativeTimeOptions extends Intl.RelativeTimeFormatOptions {
  /** The default is the time of formatting. Pass a signal's value for text that ticks. */
  readonly now?: Date | number;
  /** The default is the largest unit that fits. */
  readonly unit?: 'year' | 'month' | 'week' | 'day' | 'hour' | 'minute' | 'second';
}

/** The options of `withFormats`. A preset named `default` applies where none is given. */
export interface FormatsOptions {
  /** The default is the device's. Set it for server rendering, so that both sides agree. */
  readonly timeZone?: string;
  /** The currency where none is given. The default is `'USD'`. */
  readonly currency?: string;
  readonly presets?: {
    readonly date?: Readonly<Record<string, Intl.DateTimeFormatOptions>>;
    readonly time?: Readonly<Record<string, Intl.DateTimeFormatOptions>>;
    readonly number?: Readonly<Record<string, Intl.NumberFormatOptions>>;
    readonly currency?: Readonly<Record<string, Intl.NumberFormatOptions>>;
    readonly percent?: Readonly<Record<string, Intl.NumberFormatOptions>>;
    readonly list?: Readonly<Record<string, Intl.ListFormatOptions>>;
    readonly relativeTime?: Readonly<Record<string, RelativeTimeOptions>>;
  };
}

const FORMATS = /* @__PURE__ */ new InjectionToken<FormatsOptions>('FORMATS');

/** The time zone that `withIcu` gives to messages. */
export const MESSAGE_TIME_ZONE = /* @__PURE__ */ new InjectionToken<string | undefined>(
  'MESSAGE_TIME_ZONE',
);

/** The options of `withFormats`. One zone holds for the whole page, whichever feature names it. */
export function injectFormats(): FormatsOptions {
  const formats = inject(FORMATS, { optional: true });
  const timeZone = formats?.timeZone ?? inject(MESSAGE_TIME_ZONE, { optional: true }) ?? undefined;
  return { ...formats, timeZone };
}

/** Sets the currency and the named presets of the `intl…` pipes and functions, and the time zone of these and of messages. */
export function withFormats(options: FormatsOptions): I18nFeature {
  return createI18nFeature({
    name: 'formats',
    providers: [{ provide: FORMATS, useValue: options }],
    setUp() {
      const { timeZone } = injectFormats();
      // Not a spread, which Angular's builder turns into a slow helper: this runs for each message.
      return { compile: (request, next) => next(Object.assign({}, request, { timeZone })) };
    },
  });
}
