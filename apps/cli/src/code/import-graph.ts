import ts from 'typescript';
import { declarationOfName } from './declarations';

const LAZY_PROPERTIES = ['loadChildren', 'loadComponent'];

/** Which of the project's files run together. */
export class ImportGraph {
  private readonly direct = new Map<ts.SourceFile, ts.SourceFile[]>();

  constructor(private readonly checker: ts.TypeChecker) {}

  /** The files, and all that they import other than as a lazy route. */
  reach(files: readonly ts.SourceFile[]): Set<ts.SourceFile> {
    const reached = new Set(files);
    for (const file of reached) {
      const imports = this.direct.get(file) ?? this.importsOf(file);
      this.direct.set(file, imports);
      for (const imported of imports) reached.add(imported);
    }
    return reached;
  }

  /** The project's file that a specifier names. */
  fileOf(specifier: ts.Node | undefined): ts.SourceFile | undefined {
    const module = specifier && this.checker.getSymbolAtLocation(specifier)?.valueDeclaration;
    return module && ts.isSourceFile(module) ? module : undefined;
  }

  private importsOf(file: ts.SourceFile): ts.SourceFile[] {
    const found: (ts.SourceFile | undefined)[] = [];
    const visit = (node: ts.Node): void => {
      if (ts.isPropertyAssignment(node) && LAZY_PROPERTIES.includes(node.name.getText())) return;
      if (ts.isImportDeclaration(node)) found.push(...this.filesOfImport(node));
      else if (ts.isExportDeclaration(node)) found.push(this.fileOf(node.moduleSpecifier));
      // A dialog that is loaded on demand has no navigation that could wait for its text.
      else if (isImportCall(node)) found.push(this.fileOf(node.arguments[0]));
      else ts.forEachChild(node, visit);
    };
    visit(file);
    return found.filter((each) => each !== undefined);
  }

  /** By name, so that one import from a barrel does not bring all of it, and a type brings nothing. */
  private filesOfImport({
    importClause,
    moduleSpecifier,
  }: ts.ImportDeclaration): (ts.SourceFile | undefined)[] {
    const bindings = importClause?.namedBindings;
    if (importClause && ts.isTypeOnlyImportDeclaration(importClause)) return [];
    if (!bindings || importClause.name || !ts.isNamedImports(bindings))
      return [this.fileOf(moduleSpecifier)];
    return bindings.elements
      .filter((element) => !ts.isTypeOnlyImportDeclaration(element))
      .map(({ name }) => declarationOfName(name, this.checker)?.getSourceFile());
  }
}

export function isImportCall(node: ts.Node): node is ts.CallExpression {
  return ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword;
}
