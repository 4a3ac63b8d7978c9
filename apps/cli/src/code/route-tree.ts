import ts from 'typescript';
import { type CodeModel, unwrap } from './code-model';
import { declarationOfName, declarationOfSymbol } from './declarations';
import { descendants } from './descendants';
import { type ImportGraph, isImportCall } from './import-graph';
import { onlyText } from './key-values';
import { property } from './property';

/** A route as far as the code shows it. */
export interface RouteNode {
  /** `undefined` for a matcher, and for a path that is made at run time. */
  readonly path: string | undefined;
  readonly redirectTo: string | undefined;
  /** The files that it loads lazily, with all that they import; `undefined` if they cannot be found. */
  readonly files: ReadonlySet<ts.SourceFile> | undefined;
  readonly children: readonly RouteNode[];
  readonly node: ts.ObjectLiteralExpression;
  /** The class that it shows, lazy or not. */
  readonly component?: ts.Declaration;
  /** What `provideWithTranslations` gives it, or another function that may call that. */
  readonly scopes: readonly ts.Node[];
}

const ROUTE_PROVIDERS = /^(provideRouter|RouterModule\.for(Root|Child))$/;
/** Constants and lazy files nest less deep than this, unless they form a cycle. */
const MAX_DEPTH = 30;

/** Reads the routes from the code. Those that it cannot follow are left out. */
export class RouteReader {
  constructor(
    private readonly checker: ts.TypeChecker,
    private readonly model: CodeModel,
    private readonly graph: ImportGraph,
  ) {}

  /** The routes that some files provide. `above` is the code that has run before them. */
  provided(
    files: ReadonlySet<ts.SourceFile>,
    above: ReadonlySet<ts.SourceFile>,
    depth = 0,
  ): RouteNode[] {
    const loaded = new Set([...above, ...files]);
    return [...files]
      .filter((file) => !above.has(file) && /provideRouter|RouterModule/.test(file.text))
      .flatMap((file) => descendants(file).filter(ts.isCallExpression))
      .filter(({ expression }) => ROUTE_PROVIDERS.test(expression.getText()))
      .flatMap((call) => this.read(call.arguments[0], loaded, depth));
  }

  private read(
    from: ts.Node | undefined,
    above: ReadonlySet<ts.SourceFile>,
    depth: number,
  ): RouteNode[] {
    const node = from && unwrap(from);
    if (!node || depth > MAX_DEPTH) return [];
    const inner = (each: ts.Node | undefined): RouteNode[] => this.read(each, above, depth + 1);

    if (ts.isObjectLiteralExpression(node)) return [this.route(node, above, depth + 1)];
    if (ts.isArrayLiteralExpression(node)) return node.elements.flatMap(inner);
    if (ts.isSpreadElement(node) || ts.isExportAssignment(node)) return inner(node.expression);
    if (ts.isVariableDeclaration(node) || ts.isPropertyAssignment(node))
      return inner(node.initializer);
    if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap(inner);
    // A function that wraps routes as a rule keeps their paths. If not, the router finds others than ours.
    if (ts.isCallExpression(node)) {
      const scopes = this.scopesOf(node);
      return inner(node.arguments[0]).map((route) => ({
        ...route,
        scopes: [...route.scopes, ...scopes],
      }));
    }
    return ts.isIdentifier(node) || ts.isPropertyAccessExpression(node)
      ? inner(declarationOfName(node, this.checker))
      : [];
  }

  private route(
    node: ts.ObjectLiteralExpression,
    above: ReadonlySet<ts.SourceFile>,
    depth: number,
  ): RouteNode {
    const textOf = (name: string): string | undefined => {
      const value = property(node, name);
      return value && ts.isStringLiteralLike(value)
        ? value.text
        : onlyText(this.model.valuesOf(value));
    };
    const component = this.lazyTarget(property(node, 'loadComponent'));
    const routes = this.lazyTarget(property(node, 'loadChildren'));
    const eager = property(node, 'component');
    const known = {
      path: textOf('path'),
      redirectTo: textOf('redirectTo'),
      node,
      component: component ?? (eager && declarationOfName(eager, this.checker)),
      scopes: [],
    };
    if (component === null || routes === null) return { ...known, files: undefined, children: [] };

    const files = this.graph.reach(
      [component, routes].flatMap((target) => target?.getSourceFile() ?? []),
    );
    const loaded = files.size ? new Set([...above, ...files]) : above;
    const children =
      routes && ts.isClassDeclaration(routes)
        ? this.provided(files, above, depth)
        : this.read(routes ?? property(node, 'children'), loaded, depth);
    return { ...known, files, children };
  }

  /** A function of the project that attaches scopes stands for them itself, as one that cannot be read. */
  private scopesOf(call: ts.CallExpression): readonly ts.Node[] {
    if (this.model.importedName(call.expression) === 'provideWithTranslations')
      return call.arguments.slice(1);
    return declarationOfName(call.expression, this.checker)
      ?.getText()
      .includes('provideWithTranslations')
      ? [call]
      : [];
  }

  /** The export that a `loadChildren` or `loadComponent` gives; `null` if there is one that cannot be found. */
  private lazyTarget(loader: ts.Expression | undefined): ts.Declaration | null | undefined {
    if (!loader) return undefined;
    const nodes = descendants(
      (ts.isIdentifier(loader) && declarationOfName(loader, this.checker)) || loader,
    );
    const [call, other] = nodes.filter(isImportCall);
    const file = !other && this.graph.fileOf(call?.arguments[0]);
    const module = file && this.checker.getSymbolAtLocation(file);
    if (!module) return null;
    const exports = this.checker.getExportsOfModule(module);
    const names = [...nodes.filter(ts.isIdentifier).map(({ text }) => text), 'default'];
    const symbol = names.map((name) => exports.find((each) => each.name === name)).find(Boolean);
    return declarationOfSymbol(symbol, this.checker) ?? null;
  }
}
