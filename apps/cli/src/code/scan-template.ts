import * as ng from '@angular/compiler';
import { I18nError } from 'ngx-i18n-store/messages';
import type { Role } from './code-model';
import {
  concatenate,
  exactly,
  templatePrefix,
  UNKNOWN,
  type Findings,
  type KeyValue,
  type Place,
} from './findings';
import { recordCall } from './record-call';

const PIPES = ['translate', 'translateHtml'];
const DIRECTIVES = [
  'translate',
  'translateRich',
  'translateSlots',
  'ngx-translate',
  'ngxTranslate',
];

const BLOCK_FUNCTION: Role = { kind: 'translate', prefix: exactly('') };

/** A template, and what its component's members hold. */
export interface Template {
  readonly file: string;
  readonly text: string;
  /** The line of the file on which the template starts. */
  readonly firstLine: number;
  readonly host?: {
    roleOf(member: string): Role | undefined;
    valuesOf(member: string): readonly KeyValue[];
  };
}

export function scanTemplate(template: Template, findings: Findings): void {
  // With white space and line ends as typed, offsets point into the text.
  const options = { preserveWhitespaces: true, preserveLineEndings: true };
  const { nodes, errors } = ng.parseTemplate(template.text, template.file, options);
  const error = errors?.find(({ level }) => level === ng.ParseErrorLevel.ERROR);
  // An HTML file that no component names need not be a template at all.
  if (error && template.host) {
    const { line, col } = error.span.start;
    const place = `${template.file}:${template.firstLine + line}:${col + 1}`;
    throw new I18nError('invalid-code', `${place}: ${error.msg} Mend the template first.`);
  }
  if (/\si18n[\s=>-]/.test(template.text)) findings.localized.add(template.file);
  const visitor = new KeyVisitor(template, findings);
  for (const node of nodes) visitor.visit(node);
}

class KeyVisitor extends ng.CombinedRecursiveAstVisitor {
  /** The variables of the `*translateBlock="let t"` that the visitor is inside of. */
  private blockFunctions: readonly string[] = [];

  constructor(
    private readonly template: Template,
    private readonly findings: Findings,
  ) {
    super();
  }

  override visitPipe(pipe: ng.BindingPipe, context: unknown): void {
    if (PIPES.includes(pipe.name)) this.record(pipe.exp, true);
    if (pipe.name === 'keyTemplate') this.record(pipe);
    super.visitPipe(pipe, context);
  }

  override visitCall(call: ng.Call, context: unknown): void {
    const { receiver, args } = call;
    const [first] = args;
    if (first && isRead(receiver)) {
      const own = memberName(receiver);
      const name = own ?? memberName(receiver.receiver) ?? '';
      const role = this.blockFunctions.includes(name)
        ? BLOCK_FUNCTION
        : this.template.host?.roleOf(name);
      recordCall(this.findings, role, own === undefined ? receiver.name : undefined, {
        ...this.describe(first),
        values: () => this.valuesOf(first),
        property: (name) => {
          if (!(first instanceof ng.LiteralMap)) return undefined;
          const value = first.values[first.keys.findIndex((k) => 'key' in k && k.key === name)];
          return value && this.valuesOf(value);
        },
      });
    }
    super.visitCall(call, context);
  }

  override visitTemplate(block: ng.TmplAstTemplate): void {
    const outer = this.blockFunctions;
    if (
      [...block.templateAttrs, ...block.attributes].some(({ name }) => name === 'translateBlock')
    ) {
      this.blockFunctions = [...outer, ...block.variables.map(({ name }) => name)];
    }
    super.visitTemplate(block);
    this.blockFunctions = outer;
  }

  override visitLiteralPrimitive({ value }: ng.LiteralPrimitive): void {
    if (typeof value === 'string') this.findings.literals.add(value);
  }

  override visitTextAttribute({ value }: ng.TmplAstTextAttribute): void {
    this.findings.literals.add(value);
  }

  override visitElement(element: ng.TmplAstElement): void {
    for (const { name, value } of element.inputs) {
      if (DIRECTIVES.includes(name)) this.record(value);
    }
    for (const { name, value, sourceSpan } of element.attributes) {
      // `yes` and `no` belong to HTML's own attribute of this name.
      if (!DIRECTIVES.includes(name) || /^(yes|no)$/.test(value)) continue;
      if (value) this.findings.add(exactly(value), this.placeOf(sourceSpan.start.offset), value);
      else if (/translate$/i.test(name)) this.recordContent(element);
    }
    super.visitElement(element);
  }

  /** ngx-translate's directive takes each text of its element as a key. */
  private recordContent({ children }: ng.TmplAstElement): void {
    for (const node of children) {
      if (node instanceof ng.TmplAstBoundText) this.record(node.value);
      if (!(node instanceof ng.TmplAstText)) continue;
      const key = node.value.trim();
      this.findings.add(exactly(key), this.placeOf(node.sourceSpan.start.offset), key);
    }
  }

  private record(node: ng.AST, tree = false): void {
    const { place, expression } = this.describe(node);
    this.findings.add(this.valuesOf(node), place, expression, tree);
  }

  private valuesOf(node: ng.AST): readonly KeyValue[] {
    const of = (inner: ng.AST): readonly KeyValue[] => this.valuesOf(inner);
    const weave = (texts: string[], holes: ng.AST[]): readonly KeyValue[] =>
      concatenate(texts.flatMap((text, i) => [exactly(text), ...holes.slice(i, i + 1).map(of)]));

    if (node instanceof ng.ASTWithSource) return of(node.ast);
    if (node instanceof ng.ParenthesizedExpression || node instanceof ng.NonNullAssert) {
      return of(node.expression);
    }
    if (node instanceof ng.BindingPipe && node.name === 'keyTemplate') {
      return of(node.exp).map(templatePrefix);
    }
    if (node instanceof ng.LiteralPrimitive) return exactly(String(node.value ?? ''));
    if (node instanceof ng.Conditional) return [...of(node.trueExp), ...of(node.falseExp)];
    if (node instanceof ng.TemplateLiteral) {
      return weave(
        node.elements.map(({ text }) => text),
        node.expressions,
      );
    }
    if (node instanceof ng.Interpolation) {
      const values = weave(node.strings, node.expressions);
      return values.map(({ text, open }) => ({ text: text.trim(), open }));
    }
    if (node instanceof ng.Binary) {
      if (node.operation === '+') return concatenate([of(node.left), of(node.right)]);
      if (node.operation === '&&') return of(node.right);
      if (['??', '||'].includes(node.operation)) return [...of(node.left), ...of(node.right)];
    }
    const member = memberName(node);
    return (member && this.template.host?.valuesOf(member)) || UNKNOWN;
  }

  private describe({ sourceSpan: { start, end } }: ng.AST): { place: Place; expression: string } {
    return { place: this.placeOf(start), expression: this.template.text.slice(start, end).trim() };
  }

  private placeOf(offset: number): Place {
    const { file, text, firstLine } = this.template;
    return { file, line: firstLine + (text.slice(0, offset).match(/\n/g)?.length ?? 0) };
  }
}

function isRead(node: ng.AST): node is ng.PropertyRead | ng.SafePropertyRead {
  return node instanceof ng.PropertyRead || node instanceof ng.SafePropertyRead;
}

/** The name in `name` or `this.name`. */
function memberName(node: ng.AST): string | undefined {
  if (!isRead(node)) return undefined;
  const { receiver } = node;
  const own = receiver instanceof ng.ImplicitReceiver || receiver instanceof ng.ThisReceiver;
  return own ? node.name : undefined;
}
