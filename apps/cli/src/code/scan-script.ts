import ts from 'typescript';
import { newTextFile } from '../files/text-file';
import { literalOf } from '../text/components';
import { inlineTemplate } from '../text/template-text';
import { isSum, MARKERS, type CodeModel, type Role } from './code-model';
import type { Findings, Place } from './findings';
import { concatenate, onlyText, UNKNOWN, type KeyValue } from './key-values';
import { property } from './property';
import { recordCall, scopeOf } from './record-call';
import type { Template } from './scan-template';
import { scanTranslocoScopes } from './scan-transloco-scopes';

const TREE_FUNCTIONS = ['translateTree', 'translateObject', 'translateObjectSignal'];
const KEY_FUNCTIONS = [
  'translate',
  'translateSignal',
  'keyTemplate',
  ...TREE_FUNCTIONS,
  ...MARKERS,
];
const ROUTE_TARGETS = ['component', 'loadComponent', 'children', 'loadChildren'];

/** A component's template: in the decorator, or in the file at `url`. */
export type ComponentTemplate = Pick<Template, 'host' | 'isBinding'> &
  ({ readonly url: string } | Pick<Template, 'text' | 'firstLine' | 'fileOffset'>);

/** Records what one TypeScript file says, and returns the templates of its components. */
export function scanScript(
  source: ts.SourceFile,
  file: string,
  model: CodeModel,
  findings: Findings,
  options: { readonly routeTitles: boolean },
): ComponentTemplate[] {
  const templates: ComponentTemplate[] = [];
  const placeOf = (node: ts.Node): Place => ({
    file,
    line: source.getLineAndCharacterOfPosition(node.getStart()).line + 1,
  });
  const textOf = (node: ts.Node | undefined): string | undefined => onlyText(model.valuesOf(node));
  const thirdOf = ({
    arguments: [, , third],
  }: ts.CallExpression): readonly KeyValue[] | undefined =>
    third && model.valuesOf(property(third, 'scope') ?? third);
  const usesTransloco = /\/transloco['"/-]/.test(source.text);
  const injectsTranslate = source.text.includes('injectTranslate');
  findings.usesTransloco ||= usesTransloco;

  function visitCall(call: ts.CallExpression, first: ts.Expression): void {
    const callee = call.expression;
    const name = model.importedName(callee) ?? '';
    if (KEY_FUNCTIONS.includes(name)) {
      const values = model.valuesOf(name === 'keyTemplate' ? call : first);
      // Transloco's signals also take the scope that their injector provides.
      const scope =
        (usesTransloco ? scopeOf(thirdOf(call)) : undefined) ??
        (name.endsWith('Signal') ? '' : undefined);
      findings.add(values, placeOf(first), first.getText(), {
        tree: TREE_FUNCTIONS.includes(name),
        scope,
      });
    } else if (name === 'Component' || name === 'Directive') {
      visitComponent(call, first);
    } else if (name === 'provideTranslations' || name === 'provideWithTranslations') {
      call.arguments.slice(name === 'provideTranslations' ? 0 : 1).forEach(visitScope);
    } else if (name === 'provideI18nStore' || name === 'provideWidget') {
      const scopes = property(first, 'scopes');
      if (scopes && ts.isArrayLiteralExpression(scopes)) scopes.elements.forEach(visitScope);
    } else {
      visitOtherCall(call, name, first);
    }
  }

  function visitOtherCall(call: ts.CallExpression, name: string, first: ts.Expression): void {
    const callee = call.expression;
    const access = ts.isPropertyAccessExpression(callee) ? callee : undefined;
    const isI18n = name === 'i18n' || /^(this\.)?i18n$/.test(callee.getText());
    const own: Role | undefined =
      model.roleOf(callee) ?? (isI18n ? { kind: 'source-text' } : undefined);
    const role = own ?? model.roleOf(access?.expression);
    if (!role) return;
    recordCall(findings, role, own ? undefined : access?.name.text, {
      place: placeOf(first),
      expression: first.getText(),
      values: () => model.valuesOf(first),
      scope: () => thirdOf(call),
      property(key) {
        const value = property(first, key);
        return value && model.valuesOf(value);
      },
    });
  }

  function visitComponent(call: ts.CallExpression, metadata: ts.Expression): void {
    const owner = call.parent.parent;
    if (!ts.isClassLike(owner)) return;
    const host: Template['host'] = {
      roleOf: (member) => model.roleOf(model.member(owner, member)),
      valuesOf: (path) => model.memberValues(owner, path),
    };
    const inline = property(metadata, 'template');
    const text = textOf(inline);
    const url = textOf(property(metadata, 'templateUrl'));
    const literal = inline && literalOf(inline, source);
    const fileOffset =
      literal && inlineTemplate({ ...newTextFile(file), text: source.text }, literal).fileOffset;
    if (inline && text)
      templates.push({ host, text, fileOffset, firstLine: placeOf(literal ?? inline).line });
    if (url) templates.push({ host, url });
    const bindings = property(metadata, 'host');
    for (const binding of bindings && ts.isObjectLiteralExpression(bindings)
      ? bindings.properties
      : []) {
      if (
        ts.isPropertyAssignment(binding) &&
        ts.isStringLiteralLike(binding.initializer) &&
        /^['"][[(]/.test(binding.name.getText())
      )
        templates.push({ host, isBinding: true, ...asTemplate(binding.initializer) });
    }
  }

  /** A host binding, as a template that has it for an event's statements. */
  function asTemplate(
    code: ts.StringLiteralLike,
  ): Pick<Template, 'text' | 'firstLine' | 'fileOffset'> {
    const start = `<b (e)=${code.text.includes('"') ? "'" : '"'}`;
    const text =
      /"/.test(code.text) && /'/.test(code.text) ? '' : `${start}${code.text}${start.at(-1)}></b>`;
    const { fileOffset } = inlineTemplate({ ...newTextFile(file), text: source.text }, code);
    return {
      text,
      firstLine: placeOf(code).line,
      fileOffset: (offset) => fileOffset(offset - start.length),
    };
  }

  function visitScope(node: ts.Expression): void {
    const name = textOf(property(node, 'name') ?? node);
    const namespace = property(node, 'namespace');
    if (!name) return;
    findings.scopes.push({
      ...placeOf(node),
      name,
      namespace: namespace?.kind === ts.SyntaxKind.FalseKeyword ? false : textOf(namespace),
      hasLoader: property(node, 'loader') !== undefined,
    });
  }

  function visitRoute(route: ts.ObjectLiteralExpression): void {
    const title = property(route, 'title');
    const isRoute = property(route, 'path') && ROUTE_TARGETS.some((name) => property(route, name));
    if (!title || !isRoute) return;
    // A resolver gives text, and so does a title with a space in it.
    const values = ts.isArrowFunction(title) ? [] : model.valuesOf(title);
    const keys = values.filter(({ text }) => /^\S+$/.test(text));
    findings.add(keys, placeOf(title), title.getText());
  }

  /** A function that is handed on may be called with any key below its prefix. */
  function visitHandedOn(node: ts.Node): void {
    const { parent } = node;
    const isArgument = ts.isCallExpression(parent) && parent.expression !== node;
    const isHandedOn =
      isArgument ||
      ts.isReturnStatement(parent) ||
      ts.isShorthandPropertyAssignment(parent) ||
      (ts.isPropertyAssignment(parent) && parent.initializer === node);
    const role = isHandedOn ? model.roleOf(node) : undefined;
    if (role?.kind !== 'translate') return;
    findings.add(concatenate([role.prefix, UNKNOWN]), placeOf(node), node.getText());
  }

  function visit(node: ts.Node): void {
    const parts =
      isSum(node) && isSum(node.parent) && node.parent.left === node
        ? undefined
        : model.partsOf(node);
    if (parts) findings.addConcatenation(parts);
    if (usesTransloco) scanTranslocoScopes(node, model, findings);
    if (injectsTranslate && node !== source) visitHandedOn(node);

    if (ts.isStringLiteralLike(node)) findings.addLiteral(node.text);
    else if (ts.isCallExpression(node) && node.arguments[0]) visitCall(node, node.arguments[0]);
    else if (ts.isObjectLiteralExpression(node) && options.routeTitles) visitRoute(node);
    else if (ts.isIdentifier(node) && node.text === '$localize') findings.localized.add(file);
    ts.forEachChild(node, visit);
  }
  visit(source);
  return templates;
}
