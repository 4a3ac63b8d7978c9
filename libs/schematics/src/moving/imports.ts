import ts from 'typescript';
import type { Migration } from './migration';

const TAKES_MODULE = /^(import|require|(jest|vi)\.\w+)$/;

/** Points each import of a file inside the library at the library itself, since its alias has no such files. */
export function rewriteDeepImports({ file, library }: Migration): void {
  for (const literal of file.all(ts.isStringLiteralLike)) {
    const { parent } = literal;
    const namesModule =
      ts.isImportDeclaration(parent) ||
      ts.isExportDeclaration(parent) ||
      (ts.isLiteralTypeNode(parent) && ts.isImportTypeNode(parent.parent)) ||
      (ts.isCallExpression(parent) && TAKES_MODULE.test(parent.expression.getText()));
    if (
      namesModule &&
      literal.text.startsWith(`${library.name}/`) &&
      !literal.text.endsWith('.json')
    )
      file.splice(literal.getStart() + 1, literal.end - 1, library.name);
  }
}

/** TypeScript cannot add to a class through the alias's `export *`. */
export function checkAugmentations(migration: Migration): void {
  for (const { name } of migration.file.all(ts.isModuleDeclaration)) {
    if (ts.isStringLiteral(name) && name.text === migration.library.name)
      migration.note(
        name,
        `To add to its types, name the module that ${migration.library.folder} leads to.`,
      );
  }
}

/** Each name that a file imports or passes on from the library. */
export function importedNames(migration: Migration): ts.ImportOrExportSpecifier[] {
  const { file } = migration;
  return file
    .all(ts.isImportOrExportSpecifier)
    .filter((node) =>
      migration.moduleOf(ts.findAncestor(node, (above) => above.parent === file.ast)),
    );
}

/** The name under which the library exports what a specifier takes. */
export function exportedName({ name, propertyName = name }: ts.ImportOrExportSpecifier): string {
  return propertyName.text;
}
