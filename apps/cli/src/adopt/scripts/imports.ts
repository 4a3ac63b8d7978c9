import ts from 'typescript';
import { unwrap } from '../../code/code-model';
import { declarationOfName } from '../../code/declarations';
import { property } from '../../code/property';
import type { SourceEdits } from '../../code/source-edits';
import type { TextFile } from '../../files/text-file';
import { isStandalone, type Component } from '../../text/components';
import type { Sources } from './sources';

const PACKAGE = 'ngx-i18n-store';
/** Their `translate` pipe takes the same keys and params. */
const NGX_TRANSLATE = /^(@ngx-translate\/core|ngx-i18n-store\/ngx-translate(-18)?)$/;

/** Collects what files and decorators have to import, and adds it once. */
export class Imports {
  private readonly byFile = new Map<ts.SourceFile, Set<string>>();
  private readonly byDecorator = new Map<ts.ObjectLiteralExpression, Set<string>>();

  constructor(
    private readonly sources: Sources,
    private readonly edits: SourceEdits,
  ) {}

  /** Why a component's template cannot use the package, if it cannot. */
  obstacle(component: Component): string | undefined {
    const own = this.sources.pipes.get('translate');
    if (own)
      return `The project has a pipe named translate of its own, ${own.name?.text}. Rename it first.`;
    const owner = this.ownerOf(component);
    if (!owner) return 'No NgModule was found that declares its component.';
    const list = owner.properties.find(({ name }) => name?.getText() === 'imports');
    const isHidden = owner.properties.some(ts.isSpreadAssignment) && !list;
    return isHidden ? 'The decorator spreads an object, which may hold the imports.' : undefined;
  }

  /** Makes directives and pipes available to a component's template. */
  forTemplate(component: Component, names: Iterable<string>): void {
    const owner = this.ownerOf(component);
    if (!owner) return;
    const present = this.listed(property(owner, 'imports')).map((node) => this.importOf(node));
    const has = (name: string): boolean =>
      present.some((each) => {
        if (each?.from === PACKAGE) return each.name === name;
        return (
          name === 'TranslatePipe' &&
          NGX_TRANSLATE.test(each?.from ?? '') &&
          /^Translate(Pipe|Module)$/.test(each?.name ?? '')
        );
      });
    for (const name of names) {
      if (has(name)) continue;
      const local = this.forCode(owner.getSourceFile(), name);
      this.byDecorator.set(owner, (this.byDecorator.get(owner) ?? new Set()).add(local));
    }
  }

  /** Imports a name from the package, and gives what the file calls it. */
  forCode(source: ts.SourceFile, name: string): string {
    const own = packageImports(source)
      .flatMap(({ elements }) => elements)
      .find((each) => !each.isTypeOnly && (each.propertyName ?? each.name).text === name);
    if (own) return own.name.text;
    const isTaken =
      new RegExp(`(?<![.\\w])${name}\\b`).test(source.text) &&
      !!this.sources.checker.resolveName(name, source, ts.SymbolFlags.All, true);
    const local = isTaken ? `${name}FromStore` : name;
    this.byFile.set(
      source,
      (this.byFile.get(source) ?? new Set()).add(isTaken ? `${name} as ${local}` : name),
    );
    return local;
  }

  write(): void {
    for (const [metadata, names] of this.byDecorator)
      this.addToDecorator(metadata, [...names].sort());
    for (const [source, names] of this.byFile) this.addToFile(source, [...names].sort());
  }

  /** The decorator whose `imports` a component's template sees. */
  private ownerOf({ metadata, declaration }: Component): ts.ObjectLiteralExpression | undefined {
    if (isStandalone(metadata)) return metadata;
    const declares = (list: ts.Node | undefined): boolean =>
      this.listed(list).some(
        (node) => declarationOfName(node, this.sources.checker) === declaration,
      );
    return this.sources.classes.find(
      ({ kind, metadata: own }) =>
        kind === 'NgModule' && own && declares(property(own, 'declarations')),
    )?.metadata;
  }

  /** The names in a list, through spreads, constants and `Module.forRoot()`. */
  private listed(from: ts.Node | undefined, seen = new Set<ts.Node>()): ts.Node[] {
    const node = from && unwrap(from);
    if (!node || seen.has(node)) return [];
    const inner = (each: ts.Node | undefined): ts.Node[] => this.listed(each, seen.add(node));
    if (ts.isArrayLiteralExpression(node)) return node.elements.flatMap(inner);
    if (ts.isSpreadElement(node)) return inner(node.expression);
    if (ts.isCallExpression(node))
      return ts.isPropertyAccessExpression(node.expression) ? [node.expression.expression] : [];
    const declaration = declarationOfName(node, this.sources.checker);
    if (declaration && ts.isVariableDeclaration(declaration)) return inner(declaration.initializer);
    const module = this.sources.classes.find(
      (each) => each.declaration === declaration && each.kind === 'NgModule',
    );
    const exported = module?.metadata && property(module.metadata, 'exports');
    return [
      node,
      ...inner(exported).filter((each) => this.importOf(each)?.name.startsWith('Translate')),
    ];
  }

  private importOf(node: ts.Node): { name: string; from: string } | undefined {
    const specifier = this.sources.checker
      .getSymbolAtLocation(node)
      ?.declarations?.find(ts.isImportSpecifier);
    const from = specifier?.parent.parent.parent.moduleSpecifier.getText().slice(1, -1) ?? '';
    return specifier && { name: (specifier.propertyName ?? specifier.name).text, from };
  }

  private addToDecorator(metadata: ts.ObjectLiteralExpression, names: readonly string[]): void {
    const file = this.sources.fileOf(metadata) as TextFile;
    const edits = this.edits.of(file);
    const list = property(metadata, 'imports');
    const all = names.join(', ');
    if (!list) {
      const before = metadata.properties.find(({ name }) =>
        /^(template|templateUrl|exports|providers|bootstrap)$/.test(name?.getText() ?? ''),
      );
      if (before) edits.insert(before.getStart(), `imports: [${all}],${gapBefore(before)}`);
      else this.append(metadata, metadata.properties, [`imports: [${all}]`]);
    } else if (ts.isArrayLiteralExpression(list)) {
      this.append(list, list.elements, names);
    } else {
      const start = ts.isShorthandPropertyAssignment(list.parent) ? 'imports: ' : '';
      edits.replace(
        { start: list.getStart(), end: list.end },
        `${start}[...${list.getText()}, ${all}]`,
      );
    }
  }

  private addToFile(source: ts.SourceFile, names: readonly string[]): void {
    const file = this.sources.fileOf(source) as TextFile;
    const [own] = packageImports(source);
    if (own) return this.append(own, own.elements, names);
    const last = source.statements.findLast(ts.isImportDeclaration);
    const quote = last?.moduleSpecifier.getText()[0] ?? "'";
    const model = last ?? source.statements[0];
    const line = `import { ${names.join(', ')} } from ${quote}${PACKAGE}${quote}${model?.getText().endsWith(';') ? ';' : ''}`;
    const eol = file.text.includes('\r\n') ? '\r\n' : '\n';
    // A comment after the last import belongs to that line.
    const lineEnd =
      last && last.end + (/^[ \t]*\/\/.*/.exec(file.text.slice(last.end))?.[0].length ?? 0);
    this.edits.of(file).insert(lineEnd ?? 0, last ? eol + line : line + eol + eol);
  }

  /** Adds items at the end of a list, laid out like the one before them. */
  private append(list: ts.Node, items: readonly ts.Node[], added: readonly string[]): void {
    const edits = this.edits.of(this.sources.fileOf(list) as TextFile);
    const last = items.at(-1);
    if (last) edits.insert(last.end, added.map((item) => `,${gapBefore(last)}${item}`).join(''));
    else edits.insert(list.getStart() + 1, added.join(', '));
  }
}

/** The line break and indentation before a node, or a space. */
export function gapBefore(node: ts.Node): string {
  return (
    /\r?\n[ \t]*$/.exec(node.getSourceFile().text.slice(node.pos, node.getStart()))?.[0] ?? ' '
  );
}

function packageImports({ statements }: ts.SourceFile): ts.NamedImports[] {
  return statements
    .filter(ts.isImportDeclaration)
    .filter(({ moduleSpecifier }) => moduleSpecifier.getText().slice(1, -1) === PACKAGE)
    .flatMap(
      ({ importClause }) =>
        (importClause &&
          !ts.isTypeOnlyImportDeclaration(importClause) &&
          importClause.namedBindings) ||
        [],
    )
    .filter(ts.isNamedImports);
}
