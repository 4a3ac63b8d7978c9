import { mapLeaves } from '../trees/map-leaves';
import type {
  InterpolationContext,
  InterpolationParameters,
  Translation,
} from '../trees/translation';
import type { TranslateParser } from './translate-parser';

/** Fills a message, or each message of an array or a subtree. */
export function interpolate(
  parser: TranslateParser,
  value: unknown,
  params?: InterpolationParameters,
  context?: InterpolationContext,
): Translation {
  if (typeof value === 'string') return parser.interpolate(value, params, context);
  return mapLeaves(value, (leaf) =>
    leaf === null || leaf === undefined
      ? undefined
      : parser.interpolate(leaf as string, params, context),
  );
}
