import ts from 'typescript';
import { unwrap } from '../../code/code-model';
import { declarationOfName } from '../../code/declarations';
import { descendants } from '../../code/descendants';
import type { Sources } from '../scripts/sources';
import { templateReads, type Read } from './template-reads';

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
    return declarationOfName(node, checker) === declaration;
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
