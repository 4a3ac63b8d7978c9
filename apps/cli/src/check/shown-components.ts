import ts from 'typescript';
import { declarationOfSymbol } from '../code/declarations';
import { descendants } from '../code/descendants';
import type { Place } from '../code/findings';
import { isImportCall, type ImportGraph } from '../code/import-graph';
import { property } from '../code/property';
import { portablePath } from '../files/portable-path';
import { newTextFile } from '../files/text-file';
import type { Config } from '../project/config';
import { isStandalone, readComponents, type Component } from '../text/components';
import { lineAt } from '../text/template-text';

/** Which of the project's components show which. */
export class ComponentGraph {
  private readonly children = new Map<Component, ts.Declaration[]>();

  private constructor(
    private readonly byClass: ReadonlyMap<ts.Node, Component>,
    private readonly imports: ImportGraph,
    private readonly checker: ts.TypeChecker,
  ) {}

  static async read(
    sources: readonly ts.SourceFile[],
    imports: ImportGraph,
    checker: ts.TypeChecker,
    config: Config,
  ): Promise<ComponentGraph> {
    const byClass = new Map<ts.Node, Component>();
    for (const source of sources) {
      const script = { ...newTextFile(portablePath(source.fileName)), text: source.text };
      for (const component of await readComponents(source, script, config.encoding))
        byClass.set(component.declaration, component);
    }
    return new ComponentGraph(byClass, imports, checker);
  }

  get(declaration: ts.Node): Component | undefined {
    return this.byClass.get(declaration);
  }

  /** Whether a place is in a component's class or template. */
  holds({ declaration, script, template }: Component, { file, line }: Place): boolean {
    if (file !== script.path) return file === template?.file.path;
    return (
      line >= lineAt(script.text, declaration.getStart()) &&
      line <= lineAt(script.text, declaration.end)
    );
  }

  /** The components in its template, and those that its code names, as it does a dialog. */
  shownBy(component: Component): ts.Declaration[] {
    const known = this.children.get(component);
    if (known) return known;
    const { metadata, declaration, template } = component;
    const imported = new Set(this.namedIn(property(metadata, 'imports')));
    const inTemplate = [...this.byClass.values()].filter((other) => {
      const needsImport = isStandalone(metadata) && isStandalone(other.metadata);
      // Two components may share a selector, and then the import tells which it is.
      const isRivalled =
        needsImport &&
        !imported.has(other.declaration) &&
        [...imported].some((each) => selectorOf(this.get(each)) === selectorOf(other));
      return !isRivalled && isIn(template?.text ?? '', selectorOf(other));
    });
    const loaded = descendants(declaration)
      .filter(isImportCall)
      .map((call) => this.imports.fileOf(call.arguments[0]));
    const opened = [
      ...declaration.members.flatMap((member) => this.namedIn(member)),
      ...[...this.byClass.values()].flatMap((other) =>
        loaded.includes(other.declaration.getSourceFile()) ? other.declaration : [],
      ),
    ];
    const children = [...inTemplate.map((each) => each.declaration), ...opened];
    this.children.set(component, children);
    return children;
  }

  /** The root components that a file starts. */
  bootstrappedIn(source: ts.SourceFile): ts.Declaration[] {
    if (!source.text.includes('bootstrap')) return [];
    return descendants(source).flatMap((node) => {
      const isStart =
        ts.isCallExpression(node) && node.expression.getText() === 'bootstrapApplication';
      return this.namedIn(isStart ? node.arguments[0] : property(node, 'bootstrap'));
    });
  }

  /** To inject a component or to query it is not to show it. */
  private namedIn(root: ts.Node | undefined): ts.Declaration[] {
    const isLookedUp = ({ parent }: ts.Node): boolean =>
      ts.isTypeNode(parent) ||
      (ts.isCallExpression(parent) &&
        /^(inject|(view|content)Child)/i.test(parent.expression.getText()));
    return (root ? descendants(root) : [])
      .filter(
        (node) =>
          ts.isIdentifier(node) && !isLookedUp(node) && !ts.isPropertyAccessExpression(node.parent),
      )
      .flatMap(
        (node) => declarationOfSymbol(this.checker.getSymbolAtLocation(node), this.checker) ?? [],
      )
      .filter((declaration) => this.byClass.has(declaration));
  }
}

function selectorOf(component: Component | undefined): string {
  const selector = component && property(component.metadata, 'selector');
  return selector && ts.isStringLiteralLike(selector) ? selector.text : '';
}

function isIn(template: string, selector: string): boolean {
  return selector.split(',').some((each) => {
    const attribute = /\[([\w-]+)/.exec(each)?.[1];
    const element = /^\s*([\w-]+)/.exec(each)?.[1];
    if (attribute) return new RegExp(`<[^<>]*[\\s[]${attribute}[\\s\\]=/>]`).test(template);
    return !!element && new RegExp(`<${element}[\\s/>]`).test(template);
  });
}
