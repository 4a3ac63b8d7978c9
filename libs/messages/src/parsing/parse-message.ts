import { messageError } from '../errors/message-error';
import type { BuiltInSyntax, MessagePart, ParseOptions } from './message-part';
import { parseIcu } from './parse-icu';

const MAX_LENGTH = 100_000;

/** ngx-translate allows one space at most on each side of the name. */
const STRICT_MUSTACHE = /({{\s?[^{}\s]+\s?}})/;
const MUSTACHE = /({{\s*[^{}\s]+\s*}})/g;

/**
 * Reads a message into text and placeholders, for tools that inspect messages.
 * @throws I18nError with the position, if the message is broken.
 */
export function parseMessage(
  source: string,
  syntax: BuiltInSyntax = 'auto',
  options: ParseOptions = {},
): MessagePart[] {
  if (source.length > MAX_LENGTH) {
    throw messageError('limit-exceeded', 'The message is too large');
  }
  if (syntax === 'icu') return parseIcu(source, false, options);
  if (!source.includes('{')) return source ? [source] : [];

  // Text is at the even indexes, placeholders at the odd ones.
  const pieces = source.split(syntax === 'auto' ? MUSTACHE : STRICT_MUSTACHE);
  if (syntax === 'auto' && pieces.some((text, i) => i % 2 === 0 && hasIcuArgument(text, options))) {
    return parseIcu(source, true, options);
  }
  return pieces
    .map((raw, i) => (i % 2 ? { name: raw.slice(2, -2).trim(), type: '{{', raw } : raw))
    .filter(Boolean);
}

/** `{name}`, `{name, knownType`, or any `{name, type, selector {`, so that a misspelt type is an error. */
function hasIcuArgument(text: string, { customTypes = [] }: ParseOptions): boolean {
  const types = ['plural|select|selectordinal|number|date|time', ...customTypes].join('|');
  return (
    text.includes('{') &&
    new RegExp(`\\{\\s*[^\\s\\p{Pat_Syn}]+\\s*(\\}|,\\s*((${types})\\b|\\w+,[^{}]*\\{))`, 'u').test(
      text,
    )
  );
}
