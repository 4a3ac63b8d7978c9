import type { CompiledMessage } from './compiled-message';

/** The `format` of a message of ours. The mark hangs on it, so that it is gone once a user's compiler wraps that. */
export type MarkedFormat = CompiledMessage['format'] & {
  /** Present if its text depends on no more than one param's own value: that param's name, or `null` if it has none. */
  param?: string | null;
};
