import type { BuiltInSyntax } from '../parsing/message-part';

/** The values that fill a message's placeholders, by name. */
export type MessageParams = object;

/**
 * Gives the text for a placeholder that no param fills; with `undefined` it stays as typed.
 * `isKey` says that the name may also be the key of another message.
 */
export type PlaceholderResolver = (name: string, isKey: boolean) => string | undefined;

/** A message that is ready to show. */
export interface CompiledMessage {
  format(params?: MessageParams | null, resolve?: PlaceholderResolver): string;
}

/** A syntax of your own. It throws on a broken message. */
export type MessageCompiler = (source: string, options: { language: string }) => CompiledMessage;

/** How messages are read: one of the built-in syntaxes, or a compiler. */
export type MessageSyntax = BuiltInSyntax | MessageCompiler;

/** Formats the value of `{name, type, style}`. */
export type MessageFormatter = (value: unknown, language: string, style?: string) => string;

/** Finds the formatter for a placeholder's type and style, if there is one. */
export type FormatterLookup = (type: string, style?: string) => MessageFormatter | undefined;
