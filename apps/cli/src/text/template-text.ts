import type ts from 'typescript';
import type { TextFile } from '../files/text-file';

/** A template as Angular's compiler gets it, and where that stands in its file. */
export interface TemplateText {
  readonly file: TextFile;
  readonly text: string;
  /** What encloses an inline template. */
  readonly quote?: string;
  /** Where an offset of the template lies in the file. Escapes make the two differ. */
  fileOffset(offset: number): number;
}

/** One character of a string literal as it is typed. */
const TYPED_CHARACTER = /\\(?:u\{[\da-f]+\}|u[\da-f]{4}|x[\da-f]{2}|\r\n|[^])|\r\n|[^]/gi;

export function externalTemplate(file: TextFile): TemplateText {
  return { file, text: file.text, fileOffset: (offset) => offset };
}

export function inlineTemplate(file: TextFile, literal: ts.StringLiteralLike): TemplateText {
  const start = literal.getStart() + 1;
  const typed = file.text.slice(start, literal.end - 1);
  const offsets = [...typed.matchAll(TYPED_CHARACTER)].flatMap(({ 0: character, index }) =>
    Array<number>(lengthOf(character)).fill(start + index),
  );
  return {
    file,
    text: literal.text,
    quote: file.text[start - 1],
    fileOffset: (offset) => offsets[offset] ?? literal.end - 1,
  };
}

function lengthOf(typed: string): number {
  if (/^\\[\r\n\u2028\u2029]/.test(typed)) return 0;
  return /^\\u\{/i.test(typed) && parseInt(typed.slice(3), 16) > 0xffff ? 2 : 1;
}

/** Spells a piece of a template for its file. */
export function spellIn({ quote, file }: TemplateText, text: string): string {
  const eol = file.text.includes('\r\n') ? '\r\n' : '\n';
  if (!quote) return text.replace(/\r?\n/g, eol);
  const escaped = text.replaceAll('\\', '\\\\').replaceAll(quote, `\\${quote}`);
  if (quote === '`') return escaped.replaceAll('${', '\\${').replaceAll('\n', eol);
  return escaped.replaceAll('\n', '\\n').replaceAll('\r', '\\r');
}

export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split('\n').length;
}
