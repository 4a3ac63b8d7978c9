import { decodeHTMLStrict } from 'entities/decode';
import type { Content, Placeholder } from 'ngx-i18n-store/formats';
import { hideProtected, VERBATIM } from '../protected-spans';
import type { Examples } from './map-sentences';

const ESCAPES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };
/** HTML would fold a line break, and a character reference would come back decoded. */
const SPECIAL = new RegExp(String.raw`${VERBATIM.source}|\n+|&#?\w+;|[&<>]`, 'g');
const SPAN = /<span\b[^<>]*\bid=["']?p(\d+)[^<>]*>([^<]*)<\/span>/i;
const NUMBER = /\p{Nd}+(?:[.,٫]\p{Nd}+)?/u;

/** A run of text as HTML in which nothing but its words can be translated. */
export interface ProtectedHtml {
  readonly html: string;
  /** The translated run, or `undefined` if a protected part was lost, doubled or made up. */
  restore(translated: string): Content | undefined;
}

export interface ProtectOptions {
  readonly protectedTexts?: readonly string[];
  readonly examples: Examples;
  /** What a service is shown in the place of a placeholder. */
  readonly spelling: 'numbers' | 'words';
}

/** Gives `undefined` for a run without words. */
export function protect(whole: Content, options: ProtectOptions): ProtectedHtml | undefined {
  const { protectedTexts = [], examples, spelling } = options;
  const spans = new Map<Placeholder | string, string>();
  const run = hideProtected(whole, protectedTexts, spans);
  if (!run.some((part) => typeof part === 'string' && /\p{L}/u.test(part))) return undefined;
  const hidden: Content[number][] = [];
  const exampleOf = (part?: Content[number]): number | undefined =>
    typeof part === 'object' ? examples.get(part) : undefined;
  const hide = (part: Content[number]): string => {
    const index = hidden.push(spans.get(part) ?? part) - 1;
    const example = exampleOf(part);
    // The service has to read the number, to choose the form of the words beside it.
    if (example !== undefined && spelling === 'numbers')
      return `<span id="p${index}">${example}</span>`;
    const shown = example ?? (spelling === 'numbers' ? index : `X${index}`);
    return `<span translate="no" id="p${index}">${shown}</span>`;
  };
  const write = (text: string): string =>
    text.replace(SPECIAL, (found) => ESCAPES[found] ?? hide(found));
  const padded = run.map((part) => (typeof part === 'string' ? write(part) : hide(part))).join('');
  const html = padded.trim();
  const start = padded.indexOf(html);

  /** Words may have gone into the span of a number, or have taken the number's place. */
  function restoreSpan(part: Content[number], text: string): Content {
    if (exampleOf(part) === undefined) return [part];
    const { 0: digits, index } = NUMBER.exec(text) ?? { 0: '', index: 0 };
    return digits ? [text.slice(0, index), part, text.slice(index + digits.length)] : [text];
  }

  function restore(translated: string): Content | undefined {
    // Each text is followed by the number of a protected part, and by what its span holds.
    const pieces = translated.trim().split(SPAN);
    if (!translated.trim() || pieces.some((text) => text.includes('<'))) return undefined;
    const parts: Content[number][] = [padded.slice(0, start)];
    const unseen = new Map(hidden.entries());
    for (let at = 0; at < pieces.length; at += 3) {
      const [text = '', id, inner = ''] = pieces.slice(at, at + 3);
      parts.push(decodeHTMLStrict(text));
      if (id === undefined) break;
      const part = unseen.get(Number(id));
      if (part === undefined) return undefined;
      unseen.delete(Number(id));
      parts.push(...restoreSpan(part, decodeHTMLStrict(inner)));
    }
    // Whether a form can do without its number is for the check of the whole message to say.
    const isWhole = [...unseen.values()].every((part) => exampleOf(part) !== undefined);
    return isWhole ? [...parts, padded.slice(start + html.length)] : undefined;
  }
  return { html, restore };
}
