import type { CompiledMessage } from './compiled-message';

/** The `format` of a message of ours. The mark hangs on it, so that it is gone once a user's compiler wraps that. */
export type MarkedFormat = CompiledMessage['format'] & {
  /**
   * The one param whose value, if a string or a number, decides the text; `''` if the text is
   * constant. It is absent where the text may depend on more.
   */
  soleParam?: string;
};
