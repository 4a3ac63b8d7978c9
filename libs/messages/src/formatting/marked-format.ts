import type { CompiledMessage } from './compiled-message';

/**
 * A message's `format`, with what lets the store keep its text. The mark is on the function, so that
 * a compiler which wraps it loses the mark, and is asked each time.
 */
export type MarkedFormat = CompiledMessage['format'] & {
  /** It has no placeholder. */
  isConstant?: boolean;
};
