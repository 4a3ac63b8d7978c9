import type { Content, Placeholder } from 'ngx-i18n-store/formats';
import { hideProtected } from '../protected-spans';
import { VERBATIM } from '../verbatim';
import type { Examples } from './map-sentences';
import { restoreHtml, type Hidden } from './restore-html';

const ESCAPES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };
/** HTML would fold a line break, and a character reference would come back decoded. */
const SPECIAL = new RegExp(String.raw`${VERBATIM.source}|\n+|&#?\w+;|[&<>]`, 'g');

/** A run of text as HTML in which nothing but its words can be translated. */
export interface ProtectedHtml {
  readonly html: string;
  /** The translated run, or `undefined` if a protected part was lost, doubled or made up. */
  restore(translated: string): Content | undefined;
}

export interface ProtectOptions {
  readonly protectedTexts?: readonly string[];
  readonly examples: Examples;
  /**
   * `open` lets the service read the numbers of plurals and see which tags belong together, which
   * gives the better text. `sealed` hides all of it, which is likelier to come back whole.
   */
  readonly style: 'open' | 'sealed';
}

/** Gives `undefined` for a run without words. */
export function protect(whole: Content, options: ProtectOptions): ProtectedHtml | undefined {
  const { protectedTexts = [], examples, style } = options;
  const spans = new Map<Placeholder | string, string>();
  const run = hideProtected(whole, protectedTexts, spans);
  const prose = run
    .map((part) => (typeof part === 'string' ? part.replace(VERBATIM, '') : ' '))
    .join('');
  if (!/\p{L}/u.test(prose)) return undefined;

  const hidden: Hidden[] = [];
  const ends = style === 'open' ? endTags(run) : new Map<number, number>();
  const hide = (part: Content[number]): string => {
    const example = typeof part === 'object' ? examples.get(part) : undefined;
    const id = hidden.push({ part: spans.get(part) ?? part, example }) - 1;
    if (example !== undefined && style === 'open') return `<span id="p${id}">${example}</span>`;
    const shown = example ?? (style === 'open' ? id : `X${id}`);
    return `<span translate="no" id="p${id}">${shown}</span>`;
  };
  const closing = new Set(ends.values());
  const pieces = run.map((part, index) => {
    if (typeof part === 'string')
      return part.replace(SPECIAL, (found) => ESCAPES[found] ?? hide(found));
    if (closing.has(index)) return '</a>';
    const end = run[ends.get(index) ?? -1];
    return end ? `<a id="p${hidden.push({ part, end }) - 1}">` : hide(part);
  });
  const padded = pieces.join('');
  const html = padded.trim();
  const start = padded.indexOf(html);
  return {
    html,
    restore(translated) {
      const parts = restoreHtml(translated.trim(), hidden, prose);
      return parts && [padded.slice(0, start), ...parts, padded.slice(start + html.length)];
    },
  };
}

/** The index of each start tag of a run that closes in it, with the index of its end tag. */
function endTags(run: Content): Map<number, number> {
  const ends = new Map<number, number>();
  const open: { name: string; index: number }[] = [];
  for (const [index, part] of run.entries()) {
    const tag = typeof part === 'string' ? '' : (part.text ?? '');
    const [, slash, name] = /^<(\/?)([\w:-]+)/.exec(tag) ?? [];
    if (name && !slash) open.push({ name, index });
    const at = slash ? open.findLastIndex((each) => each.name === name) : -1;
    // What is still open inside the pair, such as a `<br>`, has no end.
    const [start] = at < 0 ? [] : open.splice(at);
    if (start) ends.set(start.index, index);
  }
  return ends;
}
