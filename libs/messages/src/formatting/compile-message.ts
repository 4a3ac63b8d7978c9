import { parseSource } from '../parsing/parse-message';
import { builtInFormatter } from './built-in-formatter';
import { compileParts } from './compile-parts';
import type { CompiledMessage, CompileOptions, MessageSyntax } from './compiled-message';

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
  { language, locale, timeZone, syntax = 'auto' }: CompileOptions & { syntax?: MessageSyntax },
): CompiledMessage {
  // A compiler may hand its options back to this function, so they must not name the compiler.
  const options = { language, locale, timeZone };
  if (typeof syntax === 'function') return syntax(source, options);
  return compileParts(parseSource(source, syntax), options, syntax === 'auto', builtInFormatter);
}
