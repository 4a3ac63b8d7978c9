import { messageError } from '../errors/message-error';
import type { MessageArgument, MessagePart } from './message-part';

const MAX_DEPTH = 50;

const SPACE = /\p{Pat_WS}*/uy;
const NAME = /[^\s\p{Pat_Syn}]+/uy;
const SELECTOR = /=[+-]?\d+|[^\s\p{Pat_Syn}]+/uy;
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
 * quotes as ICU itself does: `intl-messageformat` adds `'<` and `'>`, which garbles `class='a'>`.
 */
export function parseIcu(source: string, isAuto: boolean, strictNumberSign = true): MessagePart[] {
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

    for (let char; (char = source[position]) && (char !== '}' || !depth);) {
      let match;
      if (isAuto && (match = read(MUSTACHE))) {
        text += match[1];
        add({ name: match[3] as string, type: '{{', raw: match[2] as string });
        text += match[4];
      } else if (char === '{') {
        add(readArgument(depth, inPlural));
      } else if (char === '#' && inPlural) {
        position++;
        add({ name: '', type: char, raw: char });
      } else {
        const quotable = `{}${inPlural ? '#' : ''}${isAuto ? '' : '<>'}`;
        match = (quotable.includes(source[position + 1] ?? '') && read(QUOTED)) || read(TEXT);
        text += (match?.[1] ?? (match?.[0] as string)).replaceAll("''", "'");
      }
    }
    return [...parts, text].filter(Boolean);
  }

  function readArgument(depth: number, inPlural: boolean): MessageArgument {
    const start = position++;
    const name = token(NAME) ?? fail('a name');
    const type = token(/,/y) ? (token(NAME) ?? fail('a type')) : '';
    const isPlural = type === 'plural' || type === 'selectordinal';
    let style, offset, branches;

    if (isPlural || type === 'select') {
      if (!token(/,/y)) fail('","');
      if (isPlural && token(/offset:/y)) offset = +(token(/[+-]?\d+/y) ?? fail('a number'));
      branches = new Map<string, MessagePart[]>();
      for (let selector; (selector = token(isPlural ? SELECTOR : NAME));) {
        if (branches.has(selector)) fail(`one "${selector}" only`);
        if (!token(/{/y)) fail('"{"');
        branches.set(selector, readParts(depth + 1, isPlural || (inPlural && !strictNumberSign)));
        if (!token(/}/y)) fail('"}"');
      }
      if (!branches.has('other')) fail('an "other" branch');
    } else if (token(/,/y)) {
      const pattern = /^(number|date|time)$/.test(type) ? BUILT_IN_STYLE : STYLE;
      style = (token(pattern) ?? fail('a style')).trim();
    }

    if (!token(/}/y)) fail('"}"');
    return { name, type, raw: source.slice(start, position), style, offset, branches };
  }

  return readParts(0, false);
}
