import * as ng from '@angular/compiler';
import { decodeHTMLStrict } from 'entities/decode';

/** An expression that starts at `offset` of its template, or `undefined` if it is none. */
export function parseCode(typed: string, offset = 0): ng.AST | undefined {
  // A character reference is longer than what it stands for, so each place has to be traced back.
  const characters = Array.from(typed.matchAll(/&[#\w]+;|[^]/g), ({ 0: own, index }) => ({
    text: decodeHTMLStrict(own),
    index,
  }));
  const text = characters.map((character) => character.text).join('');
  const offsets = characters.flatMap(({ text, index }) => Array<number>(text.length).fill(index));

  const place = new ng.ParseLocation(new ng.ParseSourceFile(text, 'template'), 0, 0, 0);
  const { ast, errors } = new ng.Parser(new ng.Lexer()).parseBinding(
    text,
    new ng.ParseSourceSpan(place, place),
    0,
  );
  if (errors.length) return undefined;
  new Relocator((at) => offset + (offsets[at] ?? typed.length)).visit(ast);
  return ast;
}

export function withoutComment(code: string): string {
  return code.replace(/(['"`])(?:\\.|(?!\1)[^\\])*\1|\/\/[^]*/g, (found, quote?: string) =>
    quote ? found : '',
  );
}

class Relocator extends ng.RecursiveAstVisitor {
  private readonly done = new Set<ng.AST>();

  constructor(private readonly locate: (offset: number) => number) {
    super();
  }

  override visit(node: ng.AST): void {
    if (this.done.has(node)) return;
    this.done.add(node);
    const { start, end } = node.sourceSpan;
    node.sourceSpan = new ng.AbsoluteSourceSpan(this.locate(start), this.locate(end));
    super.visit(node);
  }
}
