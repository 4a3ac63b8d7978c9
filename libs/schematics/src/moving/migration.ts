import ts from 'typescript';
import type { SourceFile } from '../code/source-file';
import type { Library } from './library';
import { formatNote } from './note-lines';

/** One file on its way over, and what it uses of the library. */
export class Migration {
  readonly notes: string[] = [];
  /** The exported name behind each local one; `*` for a namespace. */
  private readonly imported = new Map<string, string>();
  private readonly services = new Set<string>();

  constructor(
    readonly file: SourceFile,
    readonly library: Library,
    readonly major: number,
  ) {
    const imports = file.all(ts.isImportDeclaration).filter((node) => this.moduleOf(node));
    for (const bindings of imports.flatMap((node) => node.importClause?.namedBindings ?? [])) {
      if (ts.isNamespaceImport(bindings)) this.imported.set(bindings.name.text, '*');
      else
        for (const { name, propertyName = name } of bindings.elements)
          this.imported.set(name.text, propertyName.text);
    }

    const declarations = [
      ...file.all(ts.isParameter),
      ...file.all(ts.isPropertyDeclaration),
      ...file.all(ts.isVariableDeclaration),
    ];
    for (const { name, type, initializer } of declarations) {
      const isTyped = type && this.exportOf(type) === library.service;
      if (isTyped || (initializer && this.injectsService(initializer)))
        this.services.add(name.getText());
    }
  }

  /** The library or the stand-in that an import or an export names. */
  moduleOf(node: ts.Node | undefined): string | undefined {
    const isLink = node && (ts.isImportDeclaration(node) || ts.isExportDeclaration(node));
    const name = isLink && node.moduleSpecifier?.getText().slice(1, -1);
    return [this.library.name, ...this.library.standIns].find((module) => module === name);
  }

  /** What an expression or a type names of the library, such as `TranslateModule.forRoot`. */
  exportOf(node: ts.Node): string | undefined {
    const [first = '', ...rest] = node.getText().split(/\s*\.\s*/);
    const name = this.imported.get(first);
    return name && (name === '*' ? rest : [name, ...rest]).join('.');
  }

  /** Each place where a member of the service is read or set. It goes by names, not by types. */
  members(): ts.PropertyAccessExpression[] {
    return this.file
      .all(ts.isPropertyAccessExpression)
      .filter(({ expression }) => this.isService(expression));
  }

  isService(node: ts.Node): boolean {
    return (
      this.services.has(node.getText().replace(/^this\.|!$/g, '')) || this.injectsService(node)
    );
  }

  note(node: ts.Node, text: string): void {
    this.notes.push(formatNote(this.file.place(node), node.getText(), text));
  }

  private injectsService(node: ts.Node): boolean {
    const token = ts.isCallExpression(node) && node.arguments[0];
    return (
      !!token &&
      /\b(inject|get)$/.test(node.expression.getText()) &&
      this.exportOf(token) === this.library.service
    );
  }
}

/** The call that a member is the callee of. */
export function callOf(member: ts.Node): ts.CallExpression | undefined {
  const { parent } = member;
  return ts.isCallExpression(parent) && parent.expression === member ? parent : undefined;
}
