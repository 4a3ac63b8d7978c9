import * as ng from '@angular/compiler';
import ts from 'typescript';
import { unwrap } from '../../code/code-model';
import { descendants } from '../../code/route-tree';
import { isRead, memberName } from '../../code/template-values';
import type { Component } from '../../text/components';
import type { Span } from '../../text/nodes';
import type { Sources } from '../scripts/sources';

/** A place that reads a constant, or a part of it. */
export type Read = { readonly path: readonly string[] } & (
  | { readonly kind: 'code'; readonly node: ts.Node }
  | ({ readonly kind: 'template'; readonly component: Component; readonly isWhole: boolean } & Span)
  /** One whose value cannot be followed, or be translated there. */
  | { readonly kind: 'lost'; readonly node: ts.Node }
);

/** The constant of a file that holds a node, itself or in a property at some path. */
export function constantOf(
  node: ts.Node,
): { declaration: ts.VariableDeclaration; path: string[] } | undefined {
  let holder = node.parent;
  while (unwrap(holder) !== holder) holder = holder.parent;
  if (ts.isPropertyAssignment(holder) && ts.isIdentifier(holder.name)) {
    const outer = constantOf(holder.parent);
    return outer && { ...outer, path: [...outer.path, holder.name.text] };
  }
  const isConstant =
    ts.isVariableDeclaration(holder) &&
    ts.isIdentifier(holder.name) &&
    ts.isSourceFile(holder.parent.parent.parent) &&
    ts.getCombinedNodeFlags(holder) & ts.NodeFlags.Const;
  return isConstant ? { declaration: holder as ts.VariableDeclaration, path: [] } : undefined;
}

/** Every read of a constant, also through a field of a component that holds it for the template. */
export function readsOf(
  declaration: ts.VariableDeclaration | ts.PropertyDeclaration,
  sources: Sources,
  start: readonly string[] = [],
): Read[] {
  return referencesTo(declaration, sources).flatMap((reference): Read[] => {
    const path = [...start];
    let node: ts.Node =
      ts.isPropertyAccessExpression(reference.parent) && reference.parent.name === reference
        ? reference.parent
        : reference;
    while (ts.isPropertyAccessExpression(node.parent) && node.parent.expression === node) {
      node = node.parent;
      path.push((node as ts.PropertyAccessExpression).name.text);
    }
    const { parent } = node;
    if (ts.isVariableDeclaration(parent) && ts.isObjectBindingPattern(parent.name)) {
      return parent.name.elements.map(({ propertyName, name, dotDotDotToken }) => {
        return {
          kind: 'lost',
          node,
          path: dotDotDotToken ? path : [...path, (propertyName ?? name).getText()],
        };
      });
    }
    if (ts.isPropertyDeclaration(parent) && !ts.getDecorators(parent)) {
      const component = sources.components.find((each) => each.declaration === parent.parent);
      if (component)
        return [
          ...readsOf(parent, sources, path),
          ...templateReads(component, parent, path, sources),
        ];
    }
    const isWritten =
      ts.isBinaryExpression(parent) &&
      parent.left === node &&
      /^(\+|\?\?|\|\|)?=$/.test(parent.operatorToken.getText());
    return [
      {
        kind:
          isWritten || ts.isShorthandPropertyAssignment(parent) || ts.isExportAssignment(parent)
            ? 'lost'
            : 'code',
        node,
        path,
      },
    ];
  });
}

function referencesTo(
  declaration: ts.NamedDeclaration,
  { scripts, checker }: Sources,
): ts.Identifier[] {
  const name = declaration.name?.getText() ?? '';
  const isReference = (node: ts.Identifier): boolean => {
    const { parent } = node;
    if (node === declaration.name || ts.isImportSpecifier(parent) || ts.isExportSpecifier(parent))
      return false;
    if (ts.findAncestor(node, ts.isTypeNode)) return false;
    const symbol = ts.isShorthandPropertyAssignment(parent)
      ? checker.getShorthandAssignmentValueSymbol(parent)
      : checker.getSymbolAtLocation(node);
    const isAlias = symbol && symbol.flags & ts.SymbolFlags.Alias;
    return (isAlias ? checker.getAliasedSymbol(symbol) : symbol)?.valueDeclaration === declaration;
  };
  // An import or an export may give it another name.
  const aliases = scripts.flatMap(({ file }) =>
    Array.from(file.text.matchAll(/([\w$]+)\s+as\s+([\w$]+)/g))
      .filter(([, own]) => own === name)
      .map(([, , alias = '']) => alias),
  );
  const names = [name, ...aliases];
  return scripts
    .filter(({ file }) => names.some((each) => file.text.includes(each)))
    .flatMap(({ source }) => descendants(source).filter(ts.isIdentifier))
    .filter((node) => names.includes(node.text) && isReference(node));
}

function templateReads(
  component: Component,
  field: ts.PropertyDeclaration,
  start: readonly string[],
  sources: Sources,
): Read[] {
  const name = field.name.getText();
  const lost: Read = { kind: 'lost', node: field, path: start };
  const className = component.declaration.name?.text;
  const isReadElsewhere =
    new RegExp(`\\b${name}\\b`).test(
      component.metadata.properties
        .filter((each) => !/^template/.test(each.getText()))
        .map((each) => each.getText())
        .join()
        .replace(/(['"])[\w./-]*[./-][\w./-]*\1/g, ''),
    ) ||
    sources.scripts.some(({ file }) =>
      new RegExp(`\\bextends\\s+${className}\\b`).test(file.text),
    ) ||
    sources.components.some(
      (other) =>
        other !== component &&
        other.template?.file === component.template?.file &&
        !other.template?.quote,
    );
  const { nodes, errors } = ng.parseTemplate(component.template?.text ?? '', 'template', {
    preserveWhitespaces: true,
    preserveLineEndings: true,
  });
  if (!component.template || errors?.length || isReadElsewhere) return [lost];
  const finder = new ReadFinder(
    name,
    (node, path, pipedIn) => {
      const { start: from, end } = node.sourceSpan;
      const whole = [...start, ...path];
      return pipedIn
        ? {
            kind: 'template',
            component,
            path: whole,
            start: from,
            end,
            isWhole: pipedIn.includes(node),
          }
        : { ...lost, path: whole };
    },
    lost,
  );
  for (const node of nodes) finder.visit(node);
  return finder.reads;
}

/** Finds the reads of one member in a template. */
class ReadFinder extends ng.CombinedRecursiveAstVisitor {
  readonly reads: Read[] = [];
  /** The outermost expressions of the binding that is being visited, if it takes pipes. */
  private roots: readonly ng.AST[] | undefined;

  constructor(
    private readonly name: string,
    private readonly readOf: (
      node: ng.AST,
      path: string[],
      pipedIn: readonly ng.AST[] | undefined,
    ) => Read,
    private readonly lost: Read,
  ) {
    super();
  }

  override visitBoundText({ value }: ng.TmplAstBoundText): void {
    this.visitBinding(value);
  }

  override visitBoundAttribute(attribute: ng.TmplAstBoundAttribute): void {
    if (attribute.type === ng.BindingType.TwoWay) this.visit(attribute.value);
    else this.visitBinding(attribute.value);
  }

  override visitVariable({ name }: ng.TmplAstVariable): void {
    if (name === this.name) this.reads.push(this.lost);
  }

  override visitPropertyRead(node: ng.PropertyRead, context: unknown): void {
    const path: string[] = [];
    let first: ng.AST = node;
    while (isRead(first) && memberName(first) === undefined) {
      path.unshift(first.name);
      first = first.receiver;
    }
    if (memberName(first) === this.name) this.reads.push(this.readOf(node, path, this.roots));
    else super.visitPropertyRead(node, context);
  }

  private visitBinding(value: ng.AST): void {
    const ast = value instanceof ng.ASTWithSource ? value.ast : value;
    this.roots = ast instanceof ng.Interpolation ? ast.expressions : [ast];
    this.visit(value);
    this.roots = undefined;
  }
}
