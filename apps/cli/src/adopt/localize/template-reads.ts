import * as ng from '@angular/compiler';
import type ts from 'typescript';
import { property } from '../../code/property';
import { isRead, memberName } from '../../code/template-values';
import type { Component } from '../../text/components';
import type { Span } from '../../text/nodes';
import type { Sources } from '../scripts/sources';

/** A place that reads a constant, or a part of it. */
export type Read = { readonly path: readonly string[] } & (
  | { readonly kind: 'code'; readonly node: ts.Node }
  | ({ readonly kind: 'template'; readonly component: Component; readonly isWhole: boolean } & Span)
  /** One whose value cannot be followed, or be translated there. */
  | { readonly kind: 'lost'; readonly node: ts.Node }
);

/** The reads of a component's field in its template. `start` is the path of what the field holds. */
export function templateReads(
  component: Component,
  field: ts.PropertyDeclaration,
  start: readonly string[],
  sources: Sources,
): Read[] {
  const name = field.name.getText();
  const lost: Read = { kind: 'lost', node: field, path: start };
  const className = component.declaration.name?.text;
  const isReadElsewhere =
    new RegExp(`\\b${name}\\b`).test(property(component.metadata, 'host')?.getText() ?? '') ||
    sources.scripts.some(({ file }) =>
      new RegExp(`\\bextends\\s+${className}\\b`).test(file.text),
    ) ||
    sources.components.some(
      (other) =>
        other !== component &&
        (sharesTemplate(other, component) || new RegExp(`\\.${name}\\b`).test(codeOf(other))),
    );
  const { nodes, errors } = ng.parseTemplate(component.template?.text ?? '', 'template', {
    preserveWhitespaces: true,
    preserveLineEndings: true,
  });
  if (!component.template || errors?.length || isReadElsewhere) return [lost];
  const finder = new ReadFinder(
    name,
    (node, path, pipedIn) => {
      const { start: from, end } = node.sourceSpan;
      const whole = [...start, ...path];
      return pipedIn
        ? {
            kind: 'template',
            component,
            path: whole,
            start: from,
            end,
            isWhole: pipedIn.includes(node),
          }
        : { ...lost, path: whole };
    },
    lost,
  );
  for (const node of nodes) finder.visit(node);
  return finder.reads;
}

function sharesTemplate({ template: a }: Component, { template: b }: Component): boolean {
  return !!a && !a.quote && a.file.path === b?.file.path;
}

/** A template without its strings, in which a key may spell any name. */
function codeOf({ template }: Component): string {
  return template?.text.replace(/'[\w.]*'|translateRich="[^"]*"/g, '') ?? '';
}

/** Finds the reads of one member in a template. */
class ReadFinder extends ng.CombinedRecursiveAstVisitor {
  readonly reads: Read[] = [];
  /** The outermost expressions of the binding that is being visited, if it takes pipes. */
  private roots: readonly ng.AST[] | undefined;

  constructor(
    private readonly name: string,
    private readonly readOf: (
      node: ng.AST,
      path: string[],
      pipedIn: readonly ng.AST[] | undefined,
    ) => Read,
    private readonly lost: Read,
  ) {
    super();
  }

  override visitBoundText({ value }: ng.TmplAstBoundText): void {
    this.visitBinding(value);
  }

  override visitBoundAttribute(attribute: ng.TmplAstBoundAttribute): void {
    if (attribute.type === ng.BindingType.TwoWay) this.visit(attribute.value);
    else this.visitBinding(attribute.value);
  }

  override visitVariable({ name }: ng.TmplAstVariable): void {
    if (name === this.name) this.reads.push(this.lost);
  }

  override visitPropertyRead(node: ng.PropertyRead, context: unknown): void {
    const path: string[] = [];
    let first: ng.AST = node;
    while (isRead(first) && memberName(first) === undefined) {
      path.unshift(first.name);
      first = first.receiver;
    }
    if (memberName(first) === this.name) this.reads.push(this.readOf(node, path, this.roots));
    else super.visitPropertyRead(node, context);
  }

  private visitBinding(value: ng.AST): void {
    const ast = value instanceof ng.ASTWithSource ? value.ast : value;
    this.roots = ast instanceof ng.Interpolation ? ast.expressions : [ast];
    this.visit(value);
    this.roots = undefined;
  }
}
