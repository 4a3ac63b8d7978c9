import { messageError } from '../errors/message-error';
import type { MessageSyntax } from '../formatting/compiled-message';
import type { BuiltInSyntax, MessagePart, ParseOptions } from './message-part';
import { parseIcu } from './parse-icu';

const MAX_LENGTH = 100_000;

/** ngx-translate allows one space at most on each side of the name. */
const STRICT_MUSTACHE = /({{\s?[^{}\s]+\s?}})/;
const MUSTACHE = /({{\s*[^{}\s]+\s*}})/;

const SIMPLE = /^([^{]*)(?:{{\s?(\w+)\s?}}([^{]*))?$/;

type SimpleMessage = [whole: string, before: string, param?: string, after?: string];

/**
 * `{name}`, `{name, knownType`, or any `{name, type, selector {`, so that a misspelt type is an error.
 * A name with punctuation, as in `{user.role, select,`, counts only before a plural or select.
 */
const ICU_ARGUMENT =
  /\{\s*[^\s\p{Pat_Syn}]+\s*(\}|,\s*((plural|select|selectordinal|number|date|time)\b|\w+,[^{}]*\{))|\{\s*[^\s{},]+\s*,\s*(plural|select|selectordinal)\s*,[^{}]*\{/u;

/**
 * Reads a message into text and placeholders, for tools that inspect messages.
 * @throws I18nError with the position, if the message is broken.
 */
export function parseMessage(
  source: string,
  syntax: BuiltInSyntax = 'auto',
  options: ParseOptions = {},
): MessagePart[] {
  const { customTypes = [], strictNumberSign } = options;
  const argument = customTypes.length
    ? new RegExp(ICU_ARGUMENT.source.replace('plural', ['plural', ...customTypes].join('|')), 'u')
    : ICU_ARGUMENT;
  return parseSource(source, syntax, argument, strictNumberSign);
}

/**
 * Takes apart a message that needs no compiling: plain text, with one `{{ name }}` at most. Most
 * messages are such. It gives nothing for any other.
 */
export function splitSimple(source: string, syntax?: MessageSyntax): SimpleMessage | null {
  // ICU has quoting even where there is no placeholder, and a compiler may do anything.
  if (typeof syntax === 'function' || syntax === 'icu' || source.length > MAX_LENGTH) return null;
  return SIMPLE.exec(source) as SimpleMessage | null;
}

/** The same as `parseMessage`, for `compileMessage`, which so bundles no code for options. */
export function parseSource(
  source: string,
  syntax: BuiltInSyntax,
  argument = ICU_ARGUMENT,
  strictNumberSign?: boolean,
): MessagePart[] {
  if (source.length > MAX_LENGTH) {
    throw messageError('limit-exceeded', 'The message is too large');
  }
  if (syntax === 'icu') return parseIcu(source, false, strictNumberSign);

  // Text is at the even indexes, placeholders at the odd ones.
  const pieces = source.split(syntax === 'auto' ? MUSTACHE : STRICT_MUSTACHE);
  if (syntax === 'auto' && pieces.some((text, i) => i % 2 === 0 && argument.test(text))) {
    return parseIcu(source, true, strictNumberSign);
  }
  return pieces
    .map((raw, i) => (i % 2 === 0 ? raw : { name: raw.slice(2, -2).trim(), type: '{{', raw }))
    .filter(Boolean);
}
