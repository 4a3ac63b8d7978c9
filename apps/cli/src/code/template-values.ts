import * as ng from '@angular/compiler';
import {
  concatenate,
  exactly,
  sliced,
  templatePrefix,
  UNKNOWN,
  type KeyValue,
  type Region,
} from './key-values';

/** Gives the values of a path of the component's members, such as `T.menu.save`. */
export type MemberValues = (path: readonly string[]) => readonly KeyValue[];

/** Tells what the expressions of one template can give. */
export class TemplateValues {
  /** @param locals The template's own variables, which hide the component's members. */
  constructor(
    private readonly locals: ReadonlySet<string>,
    private readonly regionOf: (span: { start: number; end: number }) => Region | undefined,
    private readonly memberValues?: MemberValues,
  ) {}

  of(node: ng.AST): readonly KeyValue[] {
    if (node instanceof ng.ASTWithSource) return this.of(node.ast);
    if (node instanceof ng.ParenthesizedExpression || node instanceof ng.NonNullAssert) {
      return this.of(node.expression);
    }
    if (node instanceof ng.BindingPipe && node.name === 'keyTemplate') {
      return this.of(node.exp).map(templatePrefix);
    }
    if (node instanceof ng.LiteralPrimitive)
      return exactly(
        String(node.value ?? ''),
        typeof node.value === 'string' ? this.regionOf(node.sourceSpan) : undefined,
      );
    if (node instanceof ng.Conditional)
      return [...this.of(node.trueExp), ...this.of(node.falseExp)];
    const parts = this.partsOf(node);
    if (parts) {
      const values = concatenate(parts);
      if (!(node instanceof ng.Interpolation)) return values;
      return values.map((value) => {
        const { text, open } = value;
        return sliced(
          value,
          text.length - text.trimStart().length,
          open ? text.length : text.trimEnd().length,
        );
      });
    }
    if (node instanceof ng.Binary) {
      if (node.operation === '&&') return this.of(node.right);
      if (['??', '||'].includes(node.operation))
        return [...this.of(node.left), ...this.of(node.right)];
    }
    const path = this.pathOf(node);
    return (path && this.memberValues?.(path)) || UNKNOWN;
  }

  /** The values of each part, if the node is a concatenation. */
  partsOf(node: ng.AST): (readonly KeyValue[])[] | undefined {
    const weave = (texts: string[], holes: ng.AST[]): (readonly KeyValue[])[] =>
      texts.flatMap((text, i) => [
        exactly(
          text,
          this.regionOf({
            start: holes[i - 1]?.sourceSpan.end ?? node.sourceSpan.start,
            end: holes[i]?.sourceSpan.start ?? node.sourceSpan.end,
          }),
        ),
        ...holes.slice(i, i + 1).map((hole) => this.of(hole)),
      ]);
    if (node instanceof ng.Interpolation)
      return weave(node.strings.map(collapseSpace), node.expressions);
    if (node instanceof ng.TemplateLiteral) {
      return weave(
        node.elements.map(({ text }) => text),
        node.expressions,
      );
    }
    if (!(node instanceof ng.Binary) || node.operation !== '+') return undefined;
    return [...(this.partsOf(node.left) ?? [this.of(node.left)]), this.of(node.right)];
  }

  private pathOf(node: ng.AST): string[] | undefined {
    const isKeyed = node instanceof ng.KeyedRead && node.key instanceof ng.LiteralPrimitive;
    if (!isRead(node) && !isKeyed) return undefined;
    const name = isRead(node) ? node.name : String((node.key as ng.LiteralPrimitive).value);
    if (node.receiver instanceof ng.ThisReceiver) return [name];
    if (node.receiver instanceof ng.ImplicitReceiver)
      return this.locals.has(name) ? undefined : [name];
    const start = this.pathOf(node.receiver);
    return start && [...start, name];
  }
}

/** Text as it reaches the page, where Angular's compiler makes one space of any two or more. */
export function collapseSpace(text: string): string {
  return text.replace(/[^\S\u00a0]{2,}/g, ' ');
}

export function isRead(node: ng.AST): node is ng.PropertyRead | ng.SafePropertyRead {
  return node instanceof ng.PropertyRead || node instanceof ng.SafePropertyRead;
}

/** The name in `name` or `this.name`. */
export function memberName(node: ng.AST): string | undefined {
  if (!isRead(node)) return undefined;
  const { receiver } = node;
  const own = receiver instanceof ng.ImplicitReceiver || receiver instanceof ng.ThisReceiver;
  return own ? node.name : undefined;
}
