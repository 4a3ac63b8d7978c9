import ts from 'typescript';
import type { SourceFile } from '../code/source-file';

export const OLD_MODULE = '@ngx-translate/core';
export const NEW_MODULE = 'ngx-i18n-store/ngx-translate';

/** One file on its way over, and what it uses of ngx-translate. */
export class Migration {
  readonly notes: string[] = [];
  /** Whether the file has not been moved yet, so that it still means the old version's API. */
  readonly isOld: boolean;
  /** The exported name behind each local one; `*` for a namespace. */
  private readonly imported = new Map<string, string>();
  private readonly services = new Set<string>();

  constructor(
    readonly file: SourceFile,
    readonly major: number,
  ) {
    const imports = file.all(ts.isImportDeclaration).filter((node) => moduleOf(node));
    this.isOld = imports.some((node) => moduleOf(node) === OLD_MODULE);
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
      const isTyped = type && this.exportOf(type) === 'TranslateService';
      if (isTyped || (initializer && this.injectsService(initializer)))
        this.services.add(name.getText());
    }
  }

  /** The names of the variables and fields that hold the service. */
  get serviceNames(): string[] {
    return [...this.services];
  }

  /** What an expression or a type names of ngx-translate, such as `TranslateModule.forRoot`. */
  exportOf(node: ts.Node): string | undefined {
    const [first = '', ...rest] = node.getText().split(/\s*\.\s*/);
    const name = this.imported.get(first);
    return name && (name === '*' ? rest : [name, ...rest]).join('.');
  }

  /** Each place where a member of the service is read or set. It goes by names, not by types. */
  members(): ts.PropertyAccessExpression[] {
    return this.file
      .all(ts.isPropertyAccessExpression)
      .filter(
        ({ expression }) =>
          this.services.has(expression.getText().replace(/^this\.|!$/g, '')) ||
          this.injectsService(expression),
      );
  }

  note(node: ts.Node, text: string): void {
    // With the code, because the Angular CLI may format the file and so move the line.
    const [code] = node.getText().split(/\r?\n/);
    this.notes.push(`${this.file.place(node)}: \`${code}\`: ${text}`);
  }

  private injectsService(node: ts.Node): boolean {
    const token = ts.isCallExpression(node) && node.arguments[0];
    return (
      !!token &&
      /\b(inject|get)$/.test(node.expression.getText()) &&
      this.exportOf(token) === 'TranslateService'
    );
  }
}

/** Which of the two modules a declaration or a string names, deep imports included. */
export function moduleOf(node: ts.Node | undefined): string | undefined {
  if (node && (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)))
    return moduleOf(node.moduleSpecifier);
  const text = node && ts.isStringLiteralLike(node) ? `${node.text}/` : '';
  return [OLD_MODULE, NEW_MODULE].find((module) => text.startsWith(`${module}/`));
}

/** The call that a member is the callee of. */
export function callOf(member: ts.Node): ts.CallExpression | undefined {
  const { parent } = member;
  return ts.isCallExpression(parent) && parent.expression === member ? parent : undefined;
}
