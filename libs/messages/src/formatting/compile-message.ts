import { parseSource } from '../parsing/parse-message';
import { builtInFormatter } from './built-in-formatter';
import { compileParts } from './compile-parts';
import type { CompiledMessage, MessageSyntax } from './compiled-message';

/**
 * Compiles one message, without `eval`.
 *
 * @example
 * compileMessage('{n, plural, one {# file} other {# files}}', { language: 'en' }).format({ n: 2 });
 *
 * @throws I18nError with the position, if the message is broken.
 */
export function compileMessage(
  source: string,
  { language, syntax = 'auto' }: { language: string; syntax?: MessageSyntax },
): CompiledMessage {
  return typeof syntax === 'function'
    ? syntax(source, { language })
    : compileParts(parseSource(source, syntax), language, syntax === 'auto', builtInFormatter);
}
