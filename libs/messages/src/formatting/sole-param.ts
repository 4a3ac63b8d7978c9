import type { CompiledMessage } from './compiled-message';

/** The mark hangs on `format`, so that it is gone once a user's compiler wraps that. */
export type MarkedFormat = CompiledMessage['format'] & { soleParam?: string };

/**
 * The one param whose value, if a string or a number, decides a message's text; `''` if the text is
 * constant. It is `undefined` where the text may depend on more.
 */
export function soleParam(message: CompiledMessage): string | undefined {
  return (message.format as MarkedFormat).soleParam;
}
