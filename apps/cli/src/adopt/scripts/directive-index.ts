import * as ng from '@angular/compiler';
import ts from 'typescript';
import { property } from '../../code/property';
import { decorated } from '../../text/components';
import { attributeOf, type Element } from '../../text/nodes';
import type { Sources } from './sources';

/** A directive or a component, of the project or of a library. */
export interface Directive {
  readonly isComponent: boolean;
  readonly selector: string;
  readonly declaration: ts.ClassDeclaration;
  /** Whether it picks an element of its content for a slot of its own. */
  projects(child: Element): boolean;
  /** Its inputs by their name in templates, with those of its bases and host directives. */
  inputs(): readonly string[];
}

/** Gives the directives that an element may get. It does not ask which of them its component imports. */
export function directiveIndex({
  program,
  checker,
  components,
}: Sources): (element: Element) => Directive[] {
  function inputsOf(declaration: ts.ClassDeclaration): string[] {
    const bases = checker.getTypeAtLocation(declaration).getBaseTypes() ?? [];
    const inherited = bases.flatMap(
      ({ symbol }) => symbol?.declarations?.filter(ts.isClassDeclaration) ?? [],
    );
    return [
      ...publishedInputs(declaration),
      ...declaredInputs(declaration),
      ...inherited.flatMap(inputsOf),
    ];
  }

  const matcher = new ng.SelectorMatcher<Directive>();
  for (const declaration of program
    .getSourceFiles()
    .flatMap(({ statements }) => statements.filter(ts.isClassDeclaration))) {
    const definition = definitionOf(declaration);
    const own = decorated(declaration);
    const literal =
      definition?.typeArguments?.[1] ?? (own?.metadata && property(own.metadata, 'selector'));
    const [selector] = literal ? stringsIn(literal) : [];
    if (!selector) continue;
    const isComponent =
      own?.kind === 'Component' ||
      !!definition?.typeName.getText().endsWith('ComponentDeclaration');
    matcher.addSelectables(ng.CssSelector.parse(selector), {
      isComponent,
      selector,
      declaration,
      projects(child) {
        const template =
          components.find((each) => each.declaration === declaration)?.template?.text ?? '';
        const own = Array.from(
          template.matchAll(/<ng-content\b[^>]*\sselect=(["'])(.*?)\1/g),
          ([, , slot = '']) => slot,
        );
        const published = definition?.typeArguments?.[6];
        return matchesAny([...own, ...(published ? stringsIn(published) : [])], child);
      },
      inputs: () => inputsOf(declaration),
    });
  }

  return (element) => {
    const found: Directive[] = [];
    matcher.match(selectorOf(element), (_, directive) => found.push(directive));
    return found;
  };
}

function selectorOf(element: Element): ng.CssSelector {
  const selector = new ng.CssSelector();
  selector.setElement(element.name);
  for (const { name, value, code } of element.attributes)
    if (!name.startsWith('*'))
      selector.addAttribute(name.replace(/[[\]()]/g, ''), code ? '' : value);
  for (const name of attributeOf(element, 'class')?.value.match(/\S+/g) ?? [])
    selector.addClassName(name);
  return selector;
}

function matchesAny(slots: readonly string[], element: Element): boolean {
  const matcher = new ng.SelectorMatcher();
  for (const slot of slots.filter((each) => each !== '*'))
    matcher.addSelectables(ng.CssSelector.parse(slot));
  return !!attributeOf(element, 'ngProjectAs') || matcher.match(selectorOf(element), null);
}

/** In a library's typings, a static member's type tells the selector and the inputs. */
function definitionOf({ members }: ts.ClassDeclaration): ts.TypeReferenceNode | undefined {
  return members
    .flatMap((member) => (ts.isPropertyDeclaration(member) && member.type ? member.type : []))
    .filter(ts.isTypeReferenceNode)
    .find(({ typeName }) => /(Component|Directive)Declaration$/.test(typeName.getText()));
}

function publishedInputs(declaration: ts.ClassDeclaration): string[] {
  const [, , , inputs, , , , , hostDirectives] = definitionOf(declaration)?.typeArguments ?? [];
  const names = (node: ts.Node): string[] =>
    Array.from(node.getText().matchAll(/:\s*["']([^"']+)["']/g), ([, name = '']) => name);
  return [inputs, hostDirectives].flatMap((node) => (node ? names(node) : []));
}

function declaredInputs(declaration: ts.ClassDeclaration): string[] {
  const { metadata } = decorated(declaration) ?? {};
  const listed = ['inputs', 'hostDirectives'].flatMap(
    (name) => (metadata && property(metadata, name)) ?? [],
  );
  const members = declaration.members.flatMap((member) => {
    const calls = [
      ...(ts.canHaveDecorators(member) ? (ts.getDecorators(member) ?? []) : []).map(
        ({ expression }) => expression,
      ),
      ...(ts.isPropertyDeclaration(member) && member.initializer ? [member.initializer] : []),
    ].filter(ts.isCallExpression);
    const call = calls.find(({ expression }) =>
      /^(Input|(input|model)(\.required)?)$/.test(expression.getText()),
    );
    if (!call) return [];
    const isDecorator = ts.isDecorator(call.parent);
    const aliases = call.arguments.flatMap(
      (each) =>
        property(each, 'alias') ?? (isDecorator && ts.isStringLiteralLike(each) ? each : []),
    );
    return aliases.flatMap(stringsIn)[0] ?? member.name?.getText() ?? [];
  });
  return [...members, ...listed.flatMap(stringsIn).map((name) => name.replace(/^.*:\s*/, ''))];
}

function stringsIn(node: ts.Node): string[] {
  return ts.isStringLiteralLike(node) ? [node.text] : node.getChildren().flatMap(stringsIn);
}
