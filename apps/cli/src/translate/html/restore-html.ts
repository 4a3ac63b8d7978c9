import { decodeHTMLStrict } from 'entities/decode';
import type { Content } from 'ngx-i18n-store/formats';

type Part = Content[number];

/** What an element with an id stands for in the HTML that was sent. */
export interface Hidden {
  readonly part: Part;
  /** For a start tag, its end tag. */
  readonly end?: Part;
  /** For the number of a plural, the one that was sent in its place. */
  readonly example?: number;
}

const ID = String.raw`\b[^<>]*\bid=["']?p(\d+)[^<>]*>`;
const TOKEN = new RegExp(String.raw`<span${ID}([^<]*)</span>|<a${ID}|(</a>)|[^<]+|<`, 'gi');
const NUMBER = /\p{Nd}+(?:[.,٫]\p{Nd}+)?/u;

/**
 * A service's HTML as content again, or `undefined` if a hidden part was lost, doubled or changed.
 * @param prose The words that were sent.
 */
export function restoreHtml(
  html: string,
  hidden: readonly Hidden[],
  prose: string,
): Content | undefined {
  const unseen = new Map(hidden.entries());
  const take = (id: string): Hidden | undefined => {
    const found = unseen.get(Number(id));
    unseen.delete(Number(id));
    return found;
  };
  const ends: Part[] = [];
  const partsOf = ([token, spanId, inner = '', tagId, endTag]: RegExpExecArray):
    Content | undefined => {
    if (spanId) return restoreSpan(take(spanId), decodeHTMLStrict(inner));
    if (endTag) return ends.length ? ends.splice(-1) : undefined;
    if (!tagId)
      return token === '<' || repeatsNumber(token, hidden, prose)
        ? undefined
        : [decodeHTMLStrict(token)];
    const { part, end } = take(tagId) ?? {};
    if (!part || !end) return undefined;
    ends.push(end);
    return [part];
  };

  // The services tend to put a space on each side of an element.
  const tidy = html.replace(/(?<=<\/(?:span|a)>) +(?=[,)]|\.(?!\S))|(?<=\() +(?=<)/g, '');
  const restored = Array.from(tidy.matchAll(TOKEN), partsOf);
  // Whether a form can do without its number is for the check of the whole message to say.
  const isWhole =
    !ends.length && [...unseen.values()].every(({ example }) => example !== undefined);
  return html && isWhole && restored.every((each) => each !== undefined)
    ? restored.flat()
    : undefined;
}

/** Words may have gone into the span of a number, or have taken the number's place. */
function restoreSpan(hidden: Hidden | undefined, text: string): Content | undefined {
  if (!hidden || hidden.end) return undefined;
  if (hidden.example === undefined) return /\p{L}{2}/u.test(text) ? undefined : [hidden.part];
  const { 0: digits, index } = NUMBER.exec(text) ?? { 0: '', index: 0 };
  return digits ? [text.slice(0, index), hidden.part, text.slice(index + digits.length)] : [text];
}

/** A number that stands beside its span would be shown for every count. */
function repeatsNumber(text: string, hidden: readonly Hidden[], prose: string): boolean {
  const numbers = text.replace(/&#\w+;/g, '').match(/\d+(?:[.,]\d+)?/g) ?? [];
  return numbers.some(
    (typed) =>
      !prose.includes(typed) &&
      hidden.some(({ example }) => example === Number(typed.replace(',', '.'))),
  );
}
