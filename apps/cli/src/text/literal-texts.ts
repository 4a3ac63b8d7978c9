import * as ng from '@angular/compiler';
import { hasWords } from './has-words';
import type { Span } from './nodes';

/** A text that an expression spells, with the values that it joins into it. */
export interface LiteralText extends Span {
  readonly parts: readonly (string | ng.AST)[];
}

const CASE_PIPES = ['uppercase', 'lowercase', 'titlecase'];

/** The texts with words that an expression can give. One that it only compares or passes on is none. */
export function literalTexts(node: ng.AST | undefined): LiteralText[] {
  if (!node) return [];
  if (node instanceof ng.ParenthesizedExpression) return literalTexts(node.expression);
  if (node instanceof ng.Conditional) return [node.trueExp, node.falseExp].flatMap(literalTexts);
  if (node instanceof ng.BindingPipe && CASE_PIPES.includes(node.name))
    return literalTexts(node.exp);
  if (node instanceof ng.Binary && node.operation !== '+') {
    if (node.operation === '&&') return literalTexts(node.right);
    return ['||', '??'].includes(node.operation)
      ? [node.left, node.right].flatMap(literalTexts)
      : [];
  }
  const parts = partsOf(node) ?? [];
  if (hasWords(parts.map((part) => (typeof part === 'string' ? part : '0')).join('')))
    return [{ start: node.sourceSpan.start, end: node.sourceSpan.end, parts }];
  const operands = node instanceof ng.Binary ? [node.left, node.right] : parts;
  return operands.flatMap((part) => (typeof part === 'string' ? [] : literalTexts(part)));
}

/** The two texts of `a ? 'this' : 'that'`. */
export function eitherText(
  node: ng.AST | undefined,
): { condition: ng.AST; texts: [string, string] } | undefined {
  if (node instanceof ng.ParenthesizedExpression) return eitherText(node.expression);
  if (!(node instanceof ng.Conditional)) return undefined;
  const [yes, no] = [stringOf(node.trueExp), stringOf(node.falseExp)];
  if (yes === undefined || no === undefined) return undefined;
  const isText = [yes, no].some((text) => hasWords(text) || /^\p{Ll}$/u.test(text));
  return isText ? { condition: node.condition, texts: [yes, no] } : undefined;
}

export function stringOf(node: ng.AST | undefined): string | undefined {
  return node instanceof ng.LiteralPrimitive && typeof node.value === 'string'
    ? node.value
    : undefined;
}

/** `undefined` for what is not known to be a string. In `a + b + ' items'`, `a + b` is one value. */
function partsOf(node: ng.AST): (string | ng.AST)[] | undefined {
  const text = stringOf(node);
  if (text !== undefined) return [text];
  if (node instanceof ng.TemplateLiteral)
    return node.elements.flatMap(({ text }, i) => [text, ...node.expressions.slice(i, i + 1)]);
  if (!(node instanceof ng.Binary) || node.operation !== '+') return undefined;
  const [left, right] = [partsOf(node.left), partsOf(node.right)];
  return (left || right) && [...(left ?? [node.left]), ...(right ?? [node.right])];
}
