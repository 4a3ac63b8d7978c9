import { messageError } from '../errors/message-error';
import { BUILT_IN_TYPE } from './built-in-type';
import type { MessageArgument, MessagePart } from './message-part';

const SPACE = /[\p{Pat_WS}]*/uy;
const NAME = /[^\s\p{Pat_Syn}]+/uy;
const SELECTOR = /=[+-]?\d+|[^\s\p{Pat_Syn}]+/uy;
/** Angular chooses by any expression, such as `user.role` or `count()`. */
const AUTO_NAME = /[^\s{},]+/y;
/** Angular's select takes all that stands before the brace, such as `in-progress` or `on hold`. */
const AUTO_CASE = /[^{}]*[^\s{}\p{Pat_WS}]/uy;
const AUTO_SELECTOR = /=[+-]?\d+(\.\d+)?|[^\s\p{Pat_Syn}]+/uy;
const STYLE = /(?:[^'{}]|'[^']*')+/y;
/** `intl-messageformat` lets these hold a `{`. After any other type, one means a misspelt plural. */
const BUILT_IN_STYLE = /(?:[^'}]|'[^']*')+/y;
/** Takes the apostrophes next to it along, so that they never open a quotation. */
const MUSTACHE = /('?)({{\s*([^{}\s]+)\s*}})('(?!')|)/y;
/** A quotation that is never closed runs to the end of the message. */
const QUOTED = /'([^](?:[^']|'')*)'?/y;
const TEXT = /[^{}'#]+|''|[^]/y;

/**
 * Reads ICU MessageFormat. With `isAuto` it also reads `{{ name }}` wherever text may stand, and
 * Angular's names and selectors. It then quotes as ICU itself does: `intl-messageformat` adds `'<`
 * and `'>`, which garbles `class='a'>`.
 */
export function parseIcu(source: string, isAuto: boolean, strictNumberSign = true): MessagePart[] {
  const MAX_DEPTH = 50;
  let position = 0;

  function read(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = position;
    const match = pattern.exec(source);
    if (match) position = pattern.lastIndex;
    return match;
  }

  function token(pattern: RegExp): string | undefined {
    read(SPACE);
    return read(pattern)?.[0];
  }

  function fail(expected: string): never {
    throw messageError('invalid-message', `Expected ${expected} at position ${position}`);
  }

  function readParts(depth: number, inPlural: boolean): MessagePart[] {
    if (depth > MAX_DEPTH) throw messageError('limit-exceeded', 'The message is too deep');
    const parts: MessagePart[] = [];
    let text = '';
    const add = (argument: MessageArgument): void => {
      parts.push(text, argument);
      text = '';
    };

    while (position < source.length) {
      const char = source[position];
      if (char === '}' && depth > 0) break;
      const mustache = isAuto && read(MUSTACHE);
      if (mustache) {
        text += mustache[1];
        add({ name: mustache[3] as string, type: '{{', raw: mustache[2] as string });
        text += mustache[4];
      } else if (char === '{') {
        add(readArgument(depth, inPlural));
      } else if (char === '#' && inPlural) {
        position++;
        add({ name: '', type: '#', raw: '#' });
      } else {
        text += readText(inPlural).replaceAll("''", "'");
      }
    }
    return [...parts, text].filter(Boolean);
  }

  function readText(inPlural: boolean): string {
    const quotable = `{}${inPlural ? '#' : ''}${isAuto ? '' : '<>'}`;
    const quotation = quotable.includes(source[position + 1] ?? '') && read(QUOTED);
    return (quotation ? quotation[1] : read(TEXT)?.[0]) as string;
  }

  function readArgument(depth: number, inPlural: boolean): MessageArgument {
    const start = position;
    position++;
    const name = token(isAuto ? AUTO_NAME : NAME) ?? fail('a name');
    const type = token(/,/y) ? (token(NAME) ?? fail('a type')) : '';
    const isPlural = type === 'plural' || type === 'selectordinal';
    let style: string | undefined;
    let offset: number | undefined;
    let branches: Map<string, MessagePart[]> | undefined;

    if (isPlural || type === 'select') {
      if (!token(/,/y)) fail('","');
      if (isPlural && token(/offset:/y)) offset = Number(token(/[+-]?\d+/y) ?? fail('a number'));
      branches = new Map();
      while (true) {
        const selector = isAuto
          ? token(isPlural ? AUTO_SELECTOR : AUTO_CASE)
          : token(isPlural ? SELECTOR : NAME);
        if (!selector) break;
        if (branches.has(selector)) fail(`one "${selector}" only`);
        if (!token(/{/y)) fail('"{"');
        branches.set(selector, readParts(depth + 1, isPlural || (inPlural && !strictNumberSign)));
        if (!token(/}/y)) fail('"}"');
      }
      if (!branches.has('other')) fail('an "other" branch');
    } else if (token(/,/y)) {
      const pattern = BUILT_IN_TYPE.test(type) ? BUILT_IN_STYLE : STYLE;
      style = (token(pattern) ?? fail('a style')).trim();
    }

    if (!token(/}/y)) fail('"}"');
    return { name, type, raw: source.slice(start, position), style, offset, branches };
  }

  return readParts(0, false);
}
