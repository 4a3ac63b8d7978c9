/** A run of text, or with `tag` an element and what it wraps. */
export interface RichNode {
  readonly tag?: string;
  /** All the text in it. */
  readonly text: string;
  readonly children: readonly RichNode[];
}

const MAX_DEPTH = 50;
const TAG = /(<\/?[A-Za-z][\w-]*\s*\/?>)/;

/** Stand-ins for `<` and `>` in params: noncharacters, which Unicode keeps for internal use. */
const LESS = '\uFDD0';
const GREATER = '\uFDD1';

/** Hides the angle brackets of a param from `parseRichText`, which puts them back. */
export function hideTags(text: string): string {
  return text.replaceAll('<', LESS).replaceAll('>', GREATER);
}

/** Reads tags into a tree. One that is unknown, unmatched or over 50 deep stays text. */
export function parseRichText(markup: string, isKnown: (tag: string) => boolean): RichNode[] {
  const nodes: RichNode[] = [];
  /** The open tags, each with the place in `nodes` where it stands as text until it is closed. */
  const open: { tag: string; at: number }[] = [];

  markup.split(TAG).forEach((token, i) => {
    const tag = i % 2 ? token.replace(/[^\w-]/g, '') : '';
    if (tag && isKnown(tag)) {
      if (token[1] === '/') {
        const depth = open.findLastIndex((candidate) => candidate.tag === tag);
        const [match] = depth < 0 ? [] : open.splice(depth);
        if (match) return void nodes.push(element(tag, nodes.splice(match.at).slice(1)));
      } else if (tag === 'br' || token.endsWith('/>')) {
        return void nodes.push(element(tag, []));
      } else if (open.length < MAX_DEPTH) {
        open.push({ tag, at: nodes.length });
      }
    }
    if (token)
      nodes.push({ text: token.replaceAll(LESS, '<').replaceAll(GREATER, '>'), children: [] });
  });
  return nodes;
}

function element(tag: string, children: RichNode[]): RichNode {
  return { tag, children, text: children.map((child) => child.text).join('') };
}
