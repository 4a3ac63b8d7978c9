import ts from 'typescript';
import { type Migration, moduleOf, NEW_MODULE, OLD_MODULE } from './migration';

/** The names of versions 15 and 16 that 17 changed. */
export const RENAMED = new Map([
  ['TranslateFakeLoader', 'TranslateNoOpLoader'],
  ['TranslateFakeCompiler', 'TranslateNoOpCompiler'],
  ['FakeMissingTranslationHandler', 'DefaultMissingTranslationHandler'],
]);

const TAKES_MODULE = /^(import|require|(jest|vi)\.\w+)$/;

/** Points every import, export and mock of ngx-translate at the new module. */
export function rewriteImports({ file }: Migration): void {
  for (const literal of file.all(ts.isStringLiteralLike)) {
    const { parent } = literal;
    const namesModule =
      ts.isImportDeclaration(parent) ||
      ts.isExportDeclaration(parent) ||
      ts.isModuleDeclaration(parent) ||
      (ts.isLiteralTypeNode(parent) && ts.isImportTypeNode(parent.parent)) ||
      (ts.isCallExpression(parent) && TAKES_MODULE.test(parent.expression.getText()));
    if (namesModule && moduleOf(literal) === OLD_MODULE)
      file.splice(literal.getStart() + 1, literal.end - 1, NEW_MODULE);
  }

  for (const { name, propertyName } of importedNames(file)) {
    const renamed = RENAMED.get((propertyName ?? name).text);
    if (renamed && propertyName) file.replace(propertyName, renamed);
    else if (renamed) file.replace(name, `${renamed} as ${name.text}`);
  }
}

/** Each name that a file imports or passes on from ngx-translate. */
export function importedNames(file: Migration['file']): ts.ImportOrExportSpecifier[] {
  return file
    .all(ts.isImportOrExportSpecifier)
    .filter((node) => moduleOf(ts.findAncestor(node, (above) => above.parent === file.ast)));
}
