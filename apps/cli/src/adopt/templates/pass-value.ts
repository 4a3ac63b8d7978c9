import * as ng from '@angular/compiler';
import ts from 'typescript';
import type { Edits } from '../../code/edits';
import { memberName } from '../../code/template-values';
import type { Code } from '../../text/nodes';
import type { Sources } from '../scripts/sources';
import type { Value } from './draft';
import { conditionsAt } from './locals';
import { partsOf, type ValueTypes } from './value-types';

export interface ValueContext {
  readonly edits: Edits;
  readonly types: ValueTypes;
  readonly sources: Sources;
}

/**
 * The code for a param. A template shows nothing for `null` and `undefined`, while a message would
 * show "null" or its placeholder, so a value that may be one of them gets a default. The compiler
 * warns of a `??` that it thinks needless, hence the `$any` where the type is in doubt.
 */
export function passValue(value: Value, context: ValueContext): string {
  const { code, use, guards } = value;
  const { edits } = context;
  const own = use === 'condition' ? asBoolean(code, edits) : withDefault(value, context);
  if (!guards) return own;
  const conditions = guards.map(
    ({ condition, holds }) => (holds ? '' : '!') + operand(condition, edits),
  );
  return `${[...new Set(conditions)].join(' || ')} ? ${/^[\w$.?]+$/.test(own) ? own : `(${own})`} : ''`;
}

function withDefault({ code, use }: Value, { edits, types, sources }: ValueContext): string {
  const text = edits.slice(code);
  const typed = edits.original.slice(code.start, code.end);
  const value = types.of(code.ast, code.parent);
  const empty = use === 'plural' ? '0' : "''";
  const { holding, all } = conditionsAt(code.parent);

  const spelt = emptinessOf(code.ast);
  if (spelt === 'always') return empty;
  const isTrusted = sources.checksNull && value && !value.mayBeEmpty && !value.isUnset;
  const takesDefault = !sources.checksNull || (value?.mayBeEmpty && !narrows(all, typed));

  let passed = `$any(${text}) ?? ${empty}`;
  if (spelt === 'never' || isTrusted || holding.includes(typed)) passed = text;
  else if (takesDefault) passed = `${operand(code, edits)} ?? ${empty}`;

  // A message prints a list with spaces, and ICU prints nothing for `false`.
  const printsOtherwise = (type: ts.Type): boolean =>
    (sources.checker.isArrayLikeType(type) &&
      !(type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Null | ts.TypeFlags.Undefined))) ||
    !!(type.flags & ts.TypeFlags.BooleanLike);
  const isList = code.ast instanceof ng.LiteralArray;
  if (use === 'plural' || !(isList || (value && partsOf(value.type).some(printsOtherwise))))
    return passed;
  return `'' + ${passed === text ? operand(code, edits) : `(${passed})`}`;
}

/** Whether a condition names the value, or what stands before one of its `?.`. */
function narrows(conditions: readonly string[], typed: string): boolean {
  const plain = (code: string): string => code.replaceAll('?.', '.');
  const paths = [...typed.matchAll(/\?\.|\s*\||$/g)].map(({ index }) =>
    plain(typed.slice(0, index)),
  );
  return conditions.some((condition) => paths.some((path) => plain(condition).includes(path)));
}

/** What the code itself shows, whatever the types. TypeScript refuses a `??` after all but `maybe`. */
function emptinessOf(ast: ng.AST | undefined): 'always' | 'never' | 'maybe' {
  if (ast instanceof ng.ParenthesizedExpression || ast instanceof ng.NonNullAssert)
    return emptinessOf(ast.expression);
  if (ast instanceof ng.Call && memberName(ast.receiver) === '$any')
    return emptinessOf(ast.args[0]);
  if (ast instanceof ng.LiteralPrimitive)
    return ast.value === null || ast.value === undefined ? 'always' : 'never';
  if (ast instanceof ng.VoidExpression) return 'always';
  if (ast instanceof ng.Conditional) {
    const [yes = 'maybe', no] = [ast.trueExp, ast.falseExp].map(emptinessOf);
    return yes === no ? yes : 'maybe';
  }
  if (ast instanceof ng.Binary && /^(\|\||&&|\?\?)$/.test(ast.operation))
    return ast.operation !== '&&' && emptinessOf(ast.right) === 'never' ? 'never' : 'maybe';
  return !ast ||
    'receiver' in ast ||
    ast instanceof ng.BindingPipe ||
    ast instanceof ng.TaggedTemplateLiteral
    ? 'maybe'
    : 'never';
}

function asBoolean(code: Code, edits: Edits): string {
  const { ast } = code;
  const isBoolean =
    ast instanceof ng.PrefixNot ||
    (ast instanceof ng.Binary && /^([=!]==?|[<>]=?)$/.test(ast.operation));
  return isBoolean ? edits.slice(code) : `!!${operand(code, edits)}`;
}

/** The code, in parentheses unless it binds tighter than any operator. */
function operand(code: Code, edits: Edits): string {
  const { ast } = code;
  const isTight = ast && ('receiver' in ast || ast instanceof ng.ParenthesizedExpression);
  const text = edits.slice(code);
  return isTight && text === edits.original.slice(code.start, code.end) ? text : `(${text})`;
}
