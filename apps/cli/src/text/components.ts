import { dirname } from 'node:path';
import ts from 'typescript';
import { property } from '../code/property';
import { portablePath } from '../files/portable-path';
import { readTextFile, type TextFile } from '../files/text-file';
import { externalTemplate, inlineTemplate, type TemplateText } from './template-text';

/** A class with one of Angular's decorators. */
export interface Decorated {
  readonly declaration: ts.ClassDeclaration;
  /** `Component`, `NgModule` and so on. */
  readonly kind: string;
  readonly metadata?: ts.ObjectLiteralExpression;
}

export interface Component extends Decorated {
  readonly metadata: ts.ObjectLiteralExpression;
  readonly script: TextFile;
  /** Absent if the code builds it, or its path. */
  readonly template?: TemplateText;
}

const DECORATORS = ['Component', 'Directive', 'Injectable', 'Service', 'NgModule', 'Pipe'];

export function decorated(declaration: ts.Node): Decorated | undefined {
  if (!ts.isClassDeclaration(declaration)) return undefined;
  for (const { expression } of ts.getDecorators(declaration) ?? []) {
    if (!ts.isCallExpression(expression)) continue;
    const kind = importedAs(
      expression.expression.getText().replace(/^.*\./, ''),
      declaration.getSourceFile(),
    );
    const metadata = expression.arguments.find(ts.isObjectLiteralExpression);
    if (DECORATORS.includes(kind)) return { declaration, kind, metadata };
  }
  return undefined;
}

/** The name that an import has in its package. */
function importedAs(local: string, { statements }: ts.SourceFile): string {
  const specifier = statements
    .filter(ts.isImportDeclaration)
    .flatMap(({ importClause }) => importClause?.namedBindings ?? [])
    .flatMap((bindings) => (ts.isNamedImports(bindings) ? bindings.elements : []))
    .find(({ name }) => name.text === local);
  return specifier?.propertyName?.text ?? local;
}

export function decoratedClasses(source: ts.SourceFile): Decorated[] {
  return source.statements.flatMap((statement) => decorated(statement) ?? []);
}

/** The components of a script, each with its template. */
export async function readComponents(
  source: ts.SourceFile,
  script: TextFile,
  codePage?: string,
): Promise<Component[]> {
  const components: Component[] = [];
  // A story is no part of the application.
  if (script.path.endsWith('.stories.ts')) return components;

  for (const { declaration, kind, metadata } of decoratedClasses(source)) {
    if (kind !== 'Component' || !metadata) continue;
    const inline = literalOf(property(metadata, 'template'), source);
    const url = literalOf(property(metadata, 'templateUrl'), source);
    const page =
      url && (await readTextFile(portablePath(dirname(script.path), url.text), codePage));
    const template = page ? externalTemplate(page) : inline && inlineTemplate(script, inline);
    components.push({ declaration, kind, metadata, script, template });
  }
  return components;
}

/** A string, or the one that a constant of the same file holds. */
export function literalOf(
  node: ts.Expression | undefined,
  source: ts.SourceFile,
): ts.StringLiteralLike | undefined {
  const value =
    node && ts.isIdentifier(node)
      ? source.statements
          .filter(ts.isVariableStatement)
          .flatMap(({ declarationList }) => declarationList.declarations)
          .find(({ name }) => name.getText() === node.text)?.initializer
      : node;
  return value && ts.isStringLiteralLike(value) ? value : undefined;
}

/** Whether a component has its own `imports`, and not those of a module. */
export function isStandalone(metadata: ts.Node): boolean {
  return property(metadata, 'standalone')?.kind !== ts.SyntaxKind.FalseKeyword;
}
