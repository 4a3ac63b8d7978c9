import ts from 'typescript';
import type { CodeModel } from '../code/code-model';
import { declarationOfSymbol } from '../code/declarations';
import { descendants } from '../code/descendants';
import type { Findings, KeyUse } from '../code/findings';
import { ImportGraph } from '../code/import-graph';
import { referencesByKey } from '../code/key-usage';
import { onlyText } from '../code/key-values';
import { property } from '../code/property';
import { RouteReader, type RouteNode } from '../code/route-tree';
import type { ReadCode } from '../code/scan-files';
import { bootstrapFiles } from '../code/scan-routes';
import type { DictionaryFolder, Scope } from '../dictionaries/dictionary-folder';
import { ancestors } from '../dictionaries/message-tree';
import { portablePath } from '../files/portable-path';
import type { Config } from '../project/config';
import type { Problem } from './problem';
import { ComponentGraph } from './shown-components';

/** The scopes that are there at some place. `any` stands for one whose name cannot be read. */
type Loaded = ReadonlySet<string> | 'any';

/** The keys of scopes that are used where no route, component or setting has asked for that scope. */
export async function scopeNotLoaded(
  { checker, model, sources }: ReadCode,
  findings: Findings,
  folder: DictionaryFolder,
  config: Config,
): Promise<Problem[]> {
  // Transloco and ngx-translate load their files in other ways.
  const hasStore = sources.some(({ text }) => text.includes('provideI18nStore('));
  if (!hasStore || findings.usesTransloco) return [];

  const holders = scopesByKey(folder);
  const references = referencesByKey(folder);
  const uses = findings.keys
    .flatMap((use) => [use.key, ...(references.get(use.key) ?? [])].map((key) => ({ ...use, key })))
    .filter(({ key }) => holders.has(key));
  if (!uses.length) return [];

  const imports = new ImportGraph(checker);
  const components = await ComponentGraph.read(sources, imports, checker, config);
  const problems = new Map<KeyUse, Problem>();
  const withScopes = (loaded: Loaded, nodes: readonly ts.Node[]): Loaded => {
    const names = nodes.flatMap((node) => scopeNames(node, model, checker));
    return loaded === 'any' || names.includes(undefined)
      ? 'any'
      : new Set([...loaded, ...(names as string[])]);
  };

  function report(own: readonly KeyUse[], loaded: Loaded, where: string): void {
    for (const use of own) {
      const scopes = holders.get(use.key) ?? [];
      if (loaded === 'any' || problems.has(use) || scopes.some(({ name }) => loaded.has(name)))
        continue;
      const name = scopes[0]?.name;
      const remedy =
        where === SHELL
          ? `Add it to the scopes of provideI18nStore`
          : `Wrap the route in provideWithTranslations(route, '${name}')`;
      const message = `${where} uses it without the scope "${name}". ${remedy}, or rename the key out of the scope.`;
      problems.set(use, {
        rule: 'scope-not-loaded',
        file: use.file,
        line: use.line,
        key: use.key,
        message,
      });
    }
  }

  /** Gives what is loaded inside the component, and so for the routes in its outlet. */
  function visitComponent(
    start: ts.Declaration | undefined,
    loaded: Loaded,
    where: string,
    seen = new Set<ts.Node>(),
  ): Loaded {
    const component = start && !seen.has(start) ? components.get(start) : undefined;
    if (!component) return loaded;
    seen.add(component.declaration);
    const inside = withScopes(loaded, argumentsOf(component.declaration, /^provideTranslations$/));
    report(
      uses.filter((use) => components.holds(component, use)),
      inside,
      where,
    );
    for (const child of components.shownBy(component)) visitComponent(child, inside, where, seen);
    return inside;
  }

  function visitRoute(route: RouteNode, above: Loaded, parents: readonly string[]): void {
    const path = [...parents, route.path ?? '…'].filter(Boolean);
    const where = `The route /${path.join('/')}`;
    const loaded = withScopes(above, route.scopes);
    const title = property(route.node, 'title');
    if (title)
      report(
        uses.filter((use) => isAt(use, title)),
        loaded,
        where,
      );
    const inside = visitComponent(route.component, loaded, where);
    for (const child of route.children) visitRoute(child, inside, path);
  }

  const everywhere = sources.flatMap((source) => [
    ...argumentsOf(source, /^(provideI18nStore|provideWidget)$/).flatMap(
      (each) => property(each, 'scopes') ?? [],
    ),
    // There is no telling when code asks for a scope by itself.
    ...argumentsOf(
      source,
      /\.load$/,
      (call) =>
        model.roleOf((call.expression as ts.PropertyAccessExpression).expression)?.kind ===
        'service',
    ),
  ]);
  const entries = bootstrapFiles(sources);
  const shell = imports.reach(entries);
  let loaded = withScopes(new Set(), everywhere);
  for (const root of [...shell].flatMap((file) => components.bootstrappedIn(file)))
    loaded = visitComponent(root, loaded, SHELL);
  for (const route of new RouteReader(checker, model, imports).provided(shell, new Set()))
    visitRoute(route, loaded, []);
  return [...problems.values()];
}

const SHELL = 'The shell';

/** For each key and branch that the root lacks, the scopes that have it. */
function scopesByKey(folder: DictionaryFolder): Map<string, Scope[]> {
  const holders = new Map<string, Scope[]>();
  for (const scope of folder.scopes) {
    const keys = [...folder.file(scope).messages.keys()].map((key) => scope.prefix + key);
    for (const key of new Set([...keys, ...keys.flatMap(ancestors)]))
      holders.set(key, [...(holders.get(key) ?? []), scope]);
  }
  return new Map([...holders].filter(([, scopes]) => scopes.every(({ name }) => name)));
}

function argumentsOf(
  root: ts.Node,
  callee: RegExp,
  fits: (call: ts.CallExpression) => boolean = () => true,
): ts.Expression[] {
  return descendants(root)
    .filter(ts.isCallExpression)
    .filter((call) => callee.test(call.expression.getText()) && fits(call))
    .flatMap((call) => [...call.arguments]);
}

/** The names in a scope or a list of them. One that cannot be read is `undefined`. */
function scopeNames(
  node: ts.Node,
  model: CodeModel,
  checker: ts.TypeChecker,
  depth = 0,
): (string | undefined)[] {
  const inner = (each: ts.Node | undefined): (string | undefined)[] =>
    each && depth < 10 ? scopeNames(each, model, checker, depth + 1) : [undefined];
  if (ts.isArrayLiteralExpression(node)) return node.elements.flatMap(inner);
  if (ts.isSpreadElement(node) || ts.isAsExpression(node) || ts.isSatisfiesExpression(node))
    return inner(node.expression);
  const declaration = ts.isIdentifier(node)
    ? declarationOfSymbol(checker.getSymbolAtLocation(node), checker)
    : undefined;
  if (declaration && ts.isVariableDeclaration(declaration)) return inner(declaration.initializer);
  return [onlyText(model.valuesOf(property(node, 'name') ?? node))];
}

function isAt({ file, line }: KeyUse, node: ts.Node): boolean {
  const source = node.getSourceFile();
  return (
    file === portablePath(source.fileName) &&
    line === source.getLineAndCharacterOfPosition(node.getStart()).line + 1
  );
}
