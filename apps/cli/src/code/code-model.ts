import ts from 'typescript';
import { portablePath } from '../files/portable-path';
import { declarationOfSymbol } from './declarations';
import { concatenate, exactly, shared, templatePrefix, UNKNOWN, type KeyValue } from './key-values';

/** Steps through variables after which a value counts as unknown. It also ends cycles. */
const MAX_STEPS = 8;

/** Functions that mark their argument as a key and return it. */
export const MARKERS = ['markKey', 'keyParam', 'marker', '_'];

const SERVICES = ['I18nStore', 'TranslateService', 'TranslocoService'];

/** What a variable or property holds, as far as translations go. */
export type Role =
  | { readonly kind: 'service' | 'source-text' }
  | { readonly kind: 'translate'; readonly prefix: readonly KeyValue[] };

/** Answers questions about expressions by following names to their declarations. */
export class CodeModel {
  constructor(private readonly checker: ts.TypeChecker) {}

  /** The name under which a function or class is exported, however it was imported. */
  importedName(node: ts.Node): string | undefined {
    if (ts.isPropertyAccessExpression(node)) {
      const owner = this.checker.getSymbolAtLocation(node.expression)?.declarations?.[0];
      return owner && ts.isNamespaceImport(owner) ? node.name.text : undefined;
    }
    let symbol = this.checker.getSymbolAtLocation(node);
    let name: string | undefined;
    // The project's own files may export it again, under another name.
    for (let step = 0; symbol && step < MAX_STEPS; step++) {
      const declaration = symbol.declarations?.[0];
      if (!declaration || !(ts.isImportSpecifier(declaration) || ts.isExportSpecifier(declaration)))
        break;
      name = (declaration.propertyName ?? declaration.name).text;
      // What a file exports under one of our names counts as that, whatever it stands for.
      if ([...MARKERS, ...SERVICES].includes(name) || /translat/i.test(name)) break;
      symbol = this.checker.getImmediateAliasedSymbol(symbol);
    }
    return name;
  }

  /** The declaration of a member of a class or of one of its bases. */
  member(owner: ts.ClassLikeDeclaration, name: string): ts.Declaration | undefined {
    return this.checker.getTypeAtLocation(owner).getProperty(name)?.valueDeclaration;
  }

  /** The texts of a path of members, such as `T.menu.save`, in a class. */
  memberValues(owner: ts.ClassLikeDeclaration, path: readonly string[]): readonly KeyValue[] {
    let symbol: ts.Symbol | undefined;
    let type = this.checker.getTypeAtLocation(owner);
    for (const name of path) {
      symbol = type.getNonNullableType().getProperty(name);
      if (!symbol) return UNKNOWN;
      type = this.checker.getTypeOfSymbol(symbol);
    }
    return this.valuesOf(symbol?.valueDeclaration);
  }

  /** The values of each part, if the node is a concatenation. */
  partsOf(node: ts.Node, steps = MAX_STEPS): (readonly KeyValue[])[] | undefined {
    const of = (inner: ts.Node): readonly KeyValue[] => this.valuesOf(inner, steps);
    if (ts.isTemplateExpression(node)) {
      const spans = node.templateSpans.flatMap((s) => [of(s.expression), spelt(s.literal)]);
      return [spelt(node.head), ...spans];
    }
    if (isSum(node))
      return [...(this.partsOf(node.left, steps) ?? [of(node.left)]), of(node.right)];
    if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression))
      return undefined;
    const { expression: receiver, name } = node.expression;
    if (name.text === 'concat' && ts.isStringLiteralLike(receiver)) {
      return [receiver, ...node.arguments].map(of);
    }
    const [separator] = node.arguments;
    if (name.text !== 'join' || !separator || !ts.isStringLiteralLike(separator)) return undefined;
    const items = ts.isArrayLiteralExpression(receiver)
      ? receiver.elements.map(of)
      : [UNKNOWN, UNKNOWN];
    return items.flatMap((item, index) => (index ? [exactly(separator.text), item] : [item]));
  }

  /** The role of an expression, or of what a declaration declares. */
  roleOf(from: ts.Node | undefined, steps = MAX_STEPS): Role | undefined {
    const node = from && unwrap(from);
    if (!node || !steps) return undefined;
    if (ts.isCallExpression(node)) return this.roleOfCall(node);
    if (ts.isIdentifier(node) || ts.isPropertyAccessExpression(node)) {
      return this.roleOf(this.declarationOf(node), steps - 1);
    }
    if (!isVariable(node)) return undefined;
    const { type, initializer } = node;
    const declared = type && ts.isTypeReferenceNode(type) && this.roleOfClass(type.typeName);
    return declared || this.roleOf(initializer, steps - 1);
  }

  /** The texts that an expression, or what a declaration declares, can give. */
  valuesOf(from: ts.Node | undefined, steps = MAX_STEPS): readonly KeyValue[] {
    const node = from && unwrap(from);
    if (!node || !steps) return UNKNOWN;
    const of = (inner: ts.Node | undefined): readonly KeyValue[] => this.valuesOf(inner, steps);

    if (ts.isStringLiteralLike(node)) return spelt(node);
    if (ts.isNumericLiteral(node)) return exactly(node.text);
    if (node.kind === ts.SyntaxKind.NullKeyword) return [];
    if (ts.isIdentifier(node) && node.text === 'undefined') return [];
    const parts = this.partsOf(node, steps);
    if (parts) return concatenate(parts);
    if (ts.isConditionalExpression(node)) return [...of(node.whenTrue), ...of(node.whenFalse)];
    if (ts.isArrayLiteralExpression(node)) return node.elements.flatMap(of);
    if (ts.isArrowFunction(node)) return of(node.body);
    if (ts.isBinaryExpression(node)) {
      const operator = node.operatorToken.getText();
      if (operator === '&&') return of(node.right);
      return ['??', '||'].includes(operator) ? [...of(node.left), ...of(node.right)] : UNKNOWN;
    }
    if (ts.isCallExpression(node)) {
      const name = this.importedName(node.expression) ?? '';
      if (MARKERS.includes(name) || name === 'computed') return of(node.arguments[0]);
      if (name === 'keyTemplate') return of(node.arguments[0]).map(templatePrefix);
    }
    const declaration = isConstant(node) || ts.isEnumMember(node) ? node : this.declarationOf(node);
    if (
      declaration &&
      ts.isEnumMember(declaration) &&
      declaration.initializer &&
      ts.isStringLiteralLike(declaration.initializer)
    )
      return spelt(declaration.initializer).map(shared);
    if (declaration && isConstant(declaration)) {
      const values = this.valuesOf(declaration.initializer, steps - 1);
      // An object's empty text is there to be replaced.
      const isProperty = ts.isPropertyAssignment(declaration);
      if (values.every(({ text, open }) => text || (!open && !isProperty)))
        return values.map(shared);
    }
    const type = this.checker.getTypeAtLocation(node).getNonNullableType();
    const options = type.isUnion() ? type.types : [type];
    if (!options.every((option) => option.isStringLiteral())) return UNKNOWN;
    return options.flatMap(({ value }) => exactly(value));
  }

  private roleOfCall({ expression, arguments: [first] }: ts.CallExpression): Role | undefined {
    const name = this.importedName(expression);
    if (name === 'injectTranslate') {
      const prefix = first ? concatenate([this.valuesOf(first), exactly('.')]) : exactly('');
      return { kind: 'translate', prefix };
    }
    const isGet = ts.isPropertyAccessExpression(expression) && expression.name.text === 'get';
    return first && (name === 'inject' || isGet) ? this.roleOfClass(first) : undefined;
  }

  private roleOfClass(node: ts.Node): Role | undefined {
    const name = this.importedName(node);
    if (SERVICES.includes(name ?? '')) return { kind: 'service' };
    return name === 'I18n' ? { kind: 'source-text' } : undefined;
  }

  private declarationOf(node: ts.Node): ts.Declaration | undefined {
    if (node.parent && ts.isShorthandPropertyAssignment(node.parent)) {
      return this.checker.getShorthandAssignmentValueSymbol(node.parent)?.valueDeclaration;
    }
    const name = ts.isElementAccessExpression(node) ? node.argumentExpression : node;
    const isName =
      name === node
        ? ts.isIdentifier(name) || ts.isPropertyAccessExpression(name)
        : ts.isStringLiteralLike(name);
    const symbol = isName ? this.checker.getSymbolAtLocation(name) : undefined;
    return declarationOfSymbol(symbol, this.checker);
  }
}

function spelt(node: ts.LiteralLikeNode): KeyValue[] {
  const file = portablePath(node.getSourceFile().fileName);
  return exactly(node.text, { file, start: node.getStart(), end: node.end });
}

type Variable = ts.VariableDeclaration | ts.PropertyDeclaration | ts.ParameterDeclaration;

function isVariable(node: ts.Node): node is Variable {
  return ts.isVariableDeclaration(node) || ts.isPropertyDeclaration(node) || ts.isParameter(node);
}

/** Whether a node declares a constant, or a property of an object that a constant holds. */
function isConstant(node: ts.Node): node is Variable | ts.PropertyAssignment {
  if (ts.isPropertyAssignment(node)) {
    let holder: ts.Node = node.parent.parent;
    while (unwrap(holder) !== holder) holder = holder.parent;
    return isConstant(holder);
  }
  if (ts.isVariableDeclaration(node)) return !!(ts.getCombinedNodeFlags(node) & ts.NodeFlags.Const);
  return (
    ts.isPropertyDeclaration(node) &&
    !!(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Readonly)
  );
}

export function isSum(node: ts.Node): node is ts.BinaryExpression {
  return ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.PlusToken;
}

function calleeName({ expression }: ts.CallExpression): string {
  if (!ts.isPropertyAccessExpression(expression) || !ts.isIdentifier(expression.expression))
    return '';
  return `${expression.expression.text}.${expression.name.text}`;
}

export function unwrap(node: ts.Node): ts.Node {
  const isFrozen =
    ts.isCallExpression(node) && node.arguments[0] && calleeName(node) === 'Object.freeze';
  if (isFrozen) return unwrap(node.arguments[0] as ts.Node);
  const wraps =
    ts.isParenthesizedExpression(node) ||
    ts.isAsExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node);
  return wraps ? unwrap(node.expression) : node;
}
