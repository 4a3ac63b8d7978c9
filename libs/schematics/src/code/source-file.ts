import { SchematicsException } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import ts from 'typescript';
import { TextFile } from '../workspace/text-file';

/** A TypeScript file, with edits by syntax node. */
export class SourceFile extends TextFile {
  readonly ast = ts.createSourceFile(this.path, this.text, ts.ScriptTarget.Latest, true);

  /** All the nodes of a kind, in the order of the text. */
  all<T extends ts.Node>(isKind: (node: ts.Node) => node is T): T[] {
    const found: T[] = [];
    const visit = (node: ts.Node): void => {
      if (isKind(node)) found.push(node);
      node.forEachChild(visit);
    };
    visit(this.ast);
    return found;
  }

  /** The calls of a function or a method of that name. */
  calls(name: string): ts.CallExpression[] {
    return this.all(ts.isCallExpression).filter(
      ({ expression: callee }) =>
        (ts.isPropertyAccessExpression(callee) ? callee.name : callee).getText() === name,
    );
  }

  /** `path:line` of a node. */
  place(node: ts.Node): string {
    return `${this.path}:${this.ast.getLineAndCharacterOfPosition(node.getStart()).line + 1}`;
  }

  replace(node: ts.Node, text: string): void {
    this.splice(node.getStart(), node.end, text);
  }

  insert(position: number, text: string): void {
    this.splice(position, position, text);
  }

  /** Imports a name from a package or, given `file`, from a file of the workspace. */
  addImport(name: string, from: string | { file: string }): void {
    this.addImports([name], from);
  }

  /** The same for several names, which share one line. */
  addImports(names: readonly string[], from: string | { file: string }): void {
    const module = typeof from === 'string' ? from : relativeImport(this.path, from.file);
    const imports = this.ast.statements.filter(ts.isImportDeclaration);
    const specifiers = this.all(ts.isImportSpecifier);
    const moduleOf = (node: ts.ImportSpecifier): string =>
      node.parent.parent.parent.moduleSpecifier.getText().slice(1, -1);
    const taken = specifiers.filter((node) => names.includes(node.name.text));
    const clash = taken.find((node) => moduleOf(node) !== module);
    if (clash) {
      throw new SchematicsException(
        `${this.place(clash)} imports another "${clash.name.text}" already. Rename one of the two.`,
      );
    }
    const list = names.filter((name) => !taken.some((node) => node.name.text === name)).join(', ');
    if (!list) return;
    const sibling = specifiers.findLast(
      (node) => moduleOf(node) === module && !ts.isTypeOnlyImportDeclaration(node),
    );
    const line = `import { ${list} } from '${module}';`;
    const last = imports.at(-1);
    if (sibling) this.insert(sibling.end, `, ${list}`);
    else if (last) this.insert(last.end, `\n${line}`);
    else this.insert(this.ast.getStart(), `${line}\n\n`);
  }

  /** Adds elements or properties at the end, laid out like those before it. */
  append(list: ts.ArrayLiteralExpression | ts.ObjectLiteralExpression, ...items: string[]): void {
    const code = items.join(', ');
    const isArray = ts.isArrayLiteralExpression(list);
    const last = (isArray ? list.elements : list.properties).at(-1);
    if (!last) return this.insert(list.getStart() + 1, isArray ? code : ` ${code} `);
    const gap = /\n[ \t]*$/.exec(this.text.slice(last.pos, last.getStart()))?.[0] ?? ' ';
    this.insert(last.end, items.map((item) => `,${gap}${item}`).join(''));
  }

  /** Adds to an object's list of that name, such as `providers`, which it makes if need be. */
  addToList(object: ts.ObjectLiteralExpression, name: string, ...items: string[]): void {
    const code = items.join(', ');
    const property = propertyOf(object, name);
    if (!property) return this.append(object, `${name}: [${code}]`);
    if (!ts.isPropertyAssignment(property))
      return this.insert(property.end, `: [...${name}, ${code}]`);
    const list = property.initializer;
    if (ts.isArrayLiteralExpression(list)) this.append(list, ...items);
    else this.replace(list, `[...${list.getText()}, ${code}]`);
  }
}

/** The specifier by which the file `from` imports the file `to`. */
export function relativeImport(from: string, to: string): string {
  const path = posix.relative(posix.dirname(from), to).replace(/\.ts$/, '');
  return path.startsWith('../') ? path : `./${path}`;
}

export function propertyOf(
  object: ts.ObjectLiteralExpression,
  name: string,
): ts.ObjectLiteralElementLike | undefined {
  return object.properties.find((node) => node.name?.getText().replace(/['"]/g, '') === name);
}

/** What a property is set to. */
export function valueOf(object: ts.Node | undefined, name: string): ts.Expression | undefined {
  const property = object && ts.isObjectLiteralExpression(object) && propertyOf(object, name);
  return property && ts.isPropertyAssignment(property) ? property.initializer : undefined;
}

/** The text of a property that is set to a string. */
export function textOf(object: ts.Node | undefined, name: string): string | undefined {
  const value = valueOf(object, name);
  return value && ts.isStringLiteralLike(value) ? value.text : undefined;
}
