import { SchematicsException, type Tree } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import ts from 'typescript';
import type { Application } from '../workspace/find-application';
import { SourceFile } from './source-file';

/** An object literal that can take `providers`, and its file. */
export interface Config {
  readonly file: SourceFile;
  readonly object: ts.ObjectLiteralExpression;
}

/** The application's config, or the metadata of its root module. `code` is what is to go there. */
export function findRootConfig(tree: Tree, { main }: Application, code: string): Config {
  const config = bootstrapped(new SourceFile(tree, main));
  if (config) return config;
  throw new SchematicsException(
    `Could not find the application's providers from ${main}. Add ${code} to them by hand.`,
  );
}

function bootstrapped(file: SourceFile): Config | undefined {
  const [standalone] = file.calls('bootstrapApplication');
  if (standalone?.arguments.length === 1) {
    file.insert((standalone.arguments[0] as ts.Node).end, ', { providers: [] }');
    file.save();
    return bootstrapped(new SourceFile(file.tree, file.path));
  }
  const config = standalone?.arguments[1] ?? file.calls('bootstrapModule')[0]?.arguments[0];
  if (config) return resolve(file, config);
  // With module federation, the entry file only imports the one that bootstraps.
  const next = fileOf(file, file.calls('import')[0]?.arguments[0]);
  return next && next.path !== file.path ? bootstrapped(next) : undefined;
}

function resolve(file: SourceFile, node: ts.Node | undefined): Config | undefined {
  if (!node) return undefined;
  if (ts.isObjectLiteralExpression(node)) return { file, object: node };
  if (ts.isAsExpression(node) || ts.isSatisfiesExpression(node))
    return resolve(file, node.expression);
  if (ts.isCallExpression(node)) {
    const isKnown = /^(NgModule|mergeApplicationConfig)$/.test(node.expression.getText());
    return isKnown ? resolve(file, node.arguments[0]) : undefined;
  }
  return ts.isIdentifier(node) ? resolveName(file, node.text) : undefined;
}

function resolveName(file: SourceFile, name: string): Config | undefined {
  const isNamed = (node: { name?: ts.Node }): boolean => node.name?.getText() === name;
  const imported = file.all(ts.isImportSpecifier).find(isNamed);
  if (imported) {
    const next = fileOf(file, imported.parent.parent.parent.moduleSpecifier);
    return next && resolveName(next, (imported.propertyName ?? imported.name).text);
  }
  const module = file.all(ts.isClassDeclaration).find(isNamed);
  const variable = file.all(ts.isVariableDeclaration).find(isNamed);
  return resolve(file, module ? ts.getDecorators(module)?.[0]?.expression : variable?.initializer);
}

function fileOf(from: SourceFile, specifier: ts.Node | undefined): SourceFile | undefined {
  if (!specifier || !ts.isStringLiteralLike(specifier)) return undefined;
  const path = `${posix.join(posix.dirname(from.path), specifier.text).replace(/\.[jt]s$/, '')}.ts`;
  return from.tree.exists(path) ? new SourceFile(from.tree, path) : undefined;
}
