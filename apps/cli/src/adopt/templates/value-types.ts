import * as ng from '@angular/compiler';
import ts from 'typescript';
import { isRead, memberName } from '../../code/template-values';
import type { Container } from '../../text/nodes';
import type { Sources } from '../scripts/sources';
import { findLocal } from './locals';

/** What an expression of a template gives. */
export interface ValueType {
  readonly type: ts.Type;
  readonly mayBeEmpty: boolean;
  /** `name!: string` promises a value, and is `undefined` until something keeps the promise. */
  readonly isUnset?: boolean;
}

const NULLABLE_PIPES = ['date', 'number', 'currency', 'percent'];
const TEXT_PIPES = ['json', 'translate', 'transloco'];
const SAME_TYPE_PIPES = ['uppercase', 'lowercase', 'titlecase', 'slice'];
const COMPARISON = /^([=!]==?|[<>]=?|in|instanceof)$/;
const MAX_STEPS = 40;

/** Works out the types of a template's expressions, as far as that takes no compiling of the template. */
export class ValueTypes {
  private readonly checker: ts.TypeChecker;

  constructor(
    private readonly sources: Sources,
    /** Absent if several components share the template, whose members may differ. */
    private readonly component: ts.ClassDeclaration | undefined,
  ) {
    this.checker = sources.checker;
  }

  /** `undefined` if it cannot be told. */
  of(
    node: ng.AST | undefined,
    place: Container | undefined,
    steps = MAX_STEPS,
  ): ValueType | undefined {
    if (!node || !steps) return undefined;
    const of = (inner: ng.AST): ValueType | undefined => this.of(inner, place, steps - 1);
    const { checker } = this;
    if (node instanceof ng.ParenthesizedExpression) return of(node.expression);
    if (node instanceof ng.TemplateLiteral) return sure(checker.getStringType());
    if (node instanceof ng.LiteralPrimitive)
      return /^(string|number)$/.test(typeof node.value)
        ? sure(checker.getStringType())
        : undefined;
    if (node instanceof ng.PrefixNot) return sure(checker.getBooleanType());
    if (node instanceof ng.Conditional) return eitherOf(of(node.trueExp), of(node.falseExp));
    if (node instanceof ng.Binary) {
      if (node.operation === '&&') return undefined;
      if (node.operation === '??' || node.operation === '||') return of(node.right);
      return sure(
        COMPARISON.test(node.operation) ? checker.getBooleanType() : checker.getNumberType(),
      );
    }
    if (node instanceof ng.BindingPipe) return this.ofPipe(node.name, of(node.exp));

    const name = memberName(node);
    const isThis = isRead(node) && node.receiver instanceof ng.ThisReceiver;
    if (name !== undefined) return this.ofName(name, isThis ? undefined : place, steps - 1);
    const receiver =
      'receiver' in node && node.receiver instanceof ng.AST ? of(node.receiver) : undefined;
    const own = receiver && this.ofAccess(node, receiver.type.getNonNullableType());
    const isSafe = node instanceof ng.SafePropertyRead || node instanceof ng.SafeCall;
    // A `?.` ends the whole chain, and where there is none, a condition has ruled the empty case out.
    const mayEnd = !!receiver?.mayBeEmpty && (isSafe || hasSafeStep(node));
    return own && { ...own, mayBeEmpty: own.mayBeEmpty || mayEnd };
  }

  private ofName(name: string, place: Container | undefined, steps: number): ValueType | undefined {
    const local = place && findLocal(name, place);
    if (!local)
      return this.component && this.ofMember(this.checker.getTypeAtLocation(this.component), name);
    if (local.kind === 'counter') return sure(this.checker.getNumberType());
    const value = 'of' in local ? this.of(local.of, local.place, steps) : undefined;
    if (!value || local.kind === 'value') return value;
    const type = value.type.getNonNullableType();
    return local.kind === 'alias' && !isAny(type)
      ? sure(type)
      : this.declared(isAny(type) ? type : type.getNumberIndexType());
  }

  private ofAccess(node: ng.AST, receiver: ts.Type): ValueType | undefined {
    if (isAny(receiver)) return this.declared(receiver);
    if (isRead(node)) return this.ofMember(receiver, node.name);
    // An item that is not there is `undefined`, whatever its type says.
    if (!(node instanceof ng.Call || node instanceof ng.SafeCall)) return undefined;
    const results = new Set(receiver.getCallSignatures().map((each) => each.getReturnType()));
    return results.size === 1 ? this.declared([...results][0]) : undefined;
  }

  private ofMember(owner: ts.Type, name: string): ValueType | undefined {
    const symbol = this.checker.getApparentType(owner).getProperty(name);
    const value = this.declared(symbol && this.checker.getTypeOfSymbol(symbol));
    const declaration = symbol?.valueDeclaration;
    const isField = declaration && ts.isPropertyDeclaration(declaration);
    // `{} as User` has none of what its type promises.
    if (
      isField &&
      declaration.initializer &&
      ts.isAsExpression(declaration.initializer) &&
      /^\{/.test(declaration.initializer.getText()) &&
      !ts.isConstTypeReference(declaration.initializer.type)
    )
      return undefined;
    return (
      value && {
        ...value,
        isUnset:
          isField &&
          !declaration.initializer &&
          !value.mayBeEmpty &&
          !declaration.getSourceFile().isDeclarationFile,
      }
    );
  }

  private ofPipe(name: string, input: ValueType | undefined): ValueType | undefined {
    const text = this.checker.getStringType();
    const own = this.sources.pipes.get(name);
    if (own) {
      const transform = this.ofMember(this.checker.getTypeAtLocation(own), 'transform');
      const [signature, overload] = transform?.type.getCallSignatures() ?? [];
      return overload ? undefined : this.declared(signature?.getReturnType());
    }
    if (NULLABLE_PIPES.includes(name)) return { type: text, mayBeEmpty: true };
    if (TEXT_PIPES.includes(name)) return sure(text);
    if (SAME_TYPE_PIPES.includes(name)) return input && !isAny(input.type) ? input : undefined;
    if (name !== 'async') return undefined;
    const source = input?.type.getNonNullableType();
    const isGeneric = source && (source as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference;
    const [emitted] = isGeneric ? this.checker.getTypeArguments(source as ts.TypeReference) : [];
    return { type: emitted ?? this.checker.getAnyType(), mayBeEmpty: true };
  }

  private declared(type: ts.Type | undefined): ValueType | undefined {
    if (!type || partsOf(type).some(({ flags }) => flags & ts.TypeFlags.TypeParameter))
      return undefined;
    const empty = ts.TypeFlags.Null | ts.TypeFlags.Undefined | ts.TypeFlags.Void;
    return { type, mayBeEmpty: isAny(type) || partsOf(type).some(({ flags }) => flags & empty) };
  }
}

export function partsOf(type: ts.Type): readonly ts.Type[] {
  return type.isUnion() ? type.types : [type];
}

function sure(type: ts.Type): ValueType {
  return { type, mayBeEmpty: false };
}

function isAny({ flags }: ts.Type): boolean {
  return !!(flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown));
}

/** The condition may narrow a branch, so only two that are never empty tell the type. */
function eitherOf(a: ValueType | undefined, b: ValueType | undefined): ValueType | undefined {
  return a && b && ![a, b].some((each) => each.mayBeEmpty || each.isUnset) ? a : undefined;
}

function hasSafeStep(node: ng.AST): boolean {
  if (node instanceof ng.SafePropertyRead || node instanceof ng.SafeCall) return true;
  return 'receiver' in node && node.receiver instanceof ng.AST && hasSafeStep(node.receiver);
}
