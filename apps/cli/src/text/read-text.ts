import type * as ng from '@angular/compiler';
import type { Code, Container, Interpolation, Other, Span, Text } from './nodes';

/** What Angular's compiler takes for white space. A no-break space is not among it. */
const SPACE = String.raw`[ \f\n\r\t\v\u1680\u180e\u2000-\u200a\u2028\u2029\u202f\u205f\u3000\ufeff]`;
const BLANK = new RegExp(`^${SPACE}*$`);
const SPACES = new RegExp(`${SPACE}{2,}`, 'g');
/** What the lexer makes of `&ngsp;`. */
export const NGSP = '\ue500';

interface Token {
  readonly parts: readonly string[];
  readonly sourceSpan: ng.ParseSourceSpan;
}

interface TextPlace {
  readonly source: string;
  readonly parent: Container;
  readonly keepsSpace: boolean;
  /** Whether text that is all white space stays, as it does in and beside ICU. */
  readonly keepsBlank: boolean;
  codeAt(span: Span, parent: Container): Code;
}

type Unit = Span & { readonly text: string };

/** Text as it reaches the page, where Angular makes one space of any two or more. */
export function collapse(text: string): string {
  return text.replace(SPACES, ' ');
}

/** Cuts a text into its interpolations, and between those into words and the space around them. */
export function readText(
  tokens: readonly Token[],
  { source, parent, keepsSpace, keepsBlank, codeAt }: TextPlace,
): (Text | Interpolation | Other)[] {
  const nodes: (Text | Interpolation | Other)[] = [];
  const isDropped =
    !keepsSpace && !keepsBlank && tokens.every(({ parts }) => BLANK.test(parts[0] ?? ''));
  let units: Unit[] = [];

  function addText(kind: Text['kind'], own: readonly Unit[]): void {
    const [first, last] = [own[0], own.at(-1)];
    if (!first || !last) return;
    const typed = own.map(({ text }) => text.replace(/\r\n?/g, '\n').replace(NGSP, ' ')).join('');
    const text = keepsSpace ? typed : collapse(typed);
    nodes.push({ kind, start: first.start, end: last.end, parent, text: isDropped ? '' : text });
  }

  function endText(): void {
    const isWord = ({ text }: Unit): boolean => text !== NGSP && /\S/.test(text);
    const [first, last] = [units.findIndex(isWord), units.findLastIndex(isWord)];
    addText('space', units.slice(0, Math.max(first, 0)));
    addText('text', units.slice(Math.max(first, 0), last + 1));
    addText('space', units.slice(last + 1));
    units = [];
  }

  for (const { parts, sourceSpan } of tokens) {
    const [start, end] = [sourceSpan.start.offset, sourceSpan.end.offset];
    const [first = '', signature = ''] = parts;
    if (first === '{{' && parts.length === 3) {
      endText();
      const code = codeAt({ start: start + 2, end: end - 2 }, parent);
      nodes.push({ kind: 'interpolation', start, end, parent, code, signature });
    } else if (first.includes('{{')) {
      endText();
      nodes.push({ kind: 'other', start, end, parent });
    } else if (parts.length === 2) {
      // A character reference, with what it stands for.
      units.push({ start, end, text: first });
    } else {
      for (const { 0: text, index } of source.slice(start, end).matchAll(/\s+|\S+/g))
        units.push({ start: start + index, end: start + index + text.length, text });
    }
  }
  endText();
  return nodes;
}
