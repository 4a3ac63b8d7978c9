import {
  parseDateTimeSkeleton,
  parseNumberSkeleton,
  parseNumberSkeletonFromString,
} from '@formatjs/icu-skeleton-parser';
import type { SkeletonParser } from 'ngx-i18n-store/messages';

const HOUR_SYMBOLS = { h11: 'K', h12: 'h', h23: 'H', h24: 'k' };

/**
 * Reads ICU skeletons such as `::currency/EUR` and `::yMMMd`.
 *
 * @example
 * withIcu({ skeletons: parseSkeleton });
 */
export const parseSkeleton: SkeletonParser = (type, skeleton, locale) => {
  if (type === 'number')
    return parseNumberSkeleton(parseNumberSkeletonFromString(skeleton)) as Intl.NumberFormatOptions;
  // `j` is the hour as the language writes it, which the parser leaves to its caller.
  const { hourCycle = 'h23' } = new Intl.DateTimeFormat(locale, {
    hour: 'numeric',
  }).resolvedOptions();
  const hour = HOUR_SYMBOLS[hourCycle];
  const pattern = skeleton
    .replaceAll('J', 'H')
    .replace(/j+/g, ({ length }) => hour.repeat(2 - (length % 2)));
  return parseDateTimeSkeleton(pattern);
};
