import * as ng from '@angular/compiler';
import { I18nError } from 'ngx-i18n-store/messages';
import type { Role } from './code-model';
import type { Findings, Place } from './findings';
import { concatenate, exactly, UNKNOWN, type KeyValue, type Region } from './key-values';
import { recordCall } from './record-call';
import {
  collapseSpace,
  isRead,
  memberName,
  TemplateValues,
  type MemberValues,
} from './template-values';

const PIPES = ['translate', 'translateHtml', 'transloco'];
const DIRECTIVES = [
  'translate',
  'translateRich',
  'translateSlots',
  'ngx-translate',
  'ngxTranslate',
  'transloco',
];
/** Directives that give their block a function, as in `*transloco="let t"`. */
const BLOCKS = ['translateBlock', 'transloco'];
const PREFIXES = ['translocoPrefix', 'translocoRead'];

type Attribute = ng.TmplAstTextAttribute | ng.TmplAstBoundAttribute;

/** A template, and what its component's members hold. */
export interface Template {
  readonly file: string;
  readonly text: string;
  /** The line of the file on which the template starts. */
  readonly firstLine: number;
  /** Where an offset of the template lies in the file. Absent if the code builds the template. */
  readonly fileOffset?: (offset: number) => number;
  /** Whether it only wraps a host binding, whose errors are for Angular to find. */
  readonly isBinding?: boolean;
  readonly host?: {
    roleOf(member: string): Role | undefined;
    readonly valuesOf: MemberValues;
  };
}

export function scanTemplate(template: Template, findings: Findings): void {
  // With white space and line ends as typed, offsets point into the text.
  const options = { preserveWhitespaces: true, preserveLineEndings: true };
  const { nodes, errors } = ng.parseTemplate(template.text, template.file, options);
  const error = errors?.find(({ level }) => level === ng.ParseErrorLevel.ERROR);
  if (error && template.isBinding) return;
  if (error) {
    const { line, col } = error.span.start;
    const problem = `${template.file}:${template.firstLine + line}:${col + 1}: ${error.msg} Mend the template first.`;
    if (template.host) throw new I18nError('invalid-code', problem);
    // An HTML file that no component names need not be a template at all.
    if (/transl(ate|oco)/i.test(template.text)) findings.unparsed.push(problem);
  }
  if (/\si18n[\s=>-]/.test(template.text)) findings.localized.add(template.file);
  const locals = new LocalsVisitor();
  ng.tmplAstVisitAll(locals, nodes);
  const values = new TemplateValues(
    locals.names,
    (span) => regionOf(template, span),
    template.host?.valuesOf,
  );
  const visitor = new KeyVisitor(template, values, findings);
  for (const node of nodes) visitor.visit(node);
}

function regionOf(
  { file, fileOffset }: Template,
  { start, end }: { start: number; end: number },
): Region | undefined {
  return fileOffset && { file, start: fileOffset(start), end: fileOffset(end) };
}

class LocalsVisitor extends ng.TmplAstRecursiveVisitor {
  readonly names = new Set<string>();

  override visitVariable({ name }: ng.TmplAstVariable): void {
    this.names.add(name);
  }

  override visitLetDeclaration({ name }: ng.TmplAstLetDeclaration): void {
    this.names.add(name);
  }
}

class KeyVisitor extends ng.CombinedRecursiveAstVisitor {
  /** The functions of the blocks that the visitor is inside of. */
  private blockFunctions: ReadonlyMap<string, Role> = new Map();
  /** The nodes that have been read as a callee or a prefix, and so mean nothing more. */
  private readonly understood = new Set<unknown>();

  constructor(
    private readonly template: Template,
    private readonly values: TemplateValues,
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
    const [first, , third] = args;
    if (first && isRead(receiver)) {
      this.understood.add(receiver);
      const own = memberName(receiver);
      const role = this.roleOf(own ?? memberName(receiver.receiver) ?? '');
      recordCall(this.findings, role, own === undefined ? receiver.name : undefined, {
        ...this.describe(first),
        values: () => this.values.of(first),
        scope: () => third && this.values.of(third),
        property: (name) => {
          if (!(first instanceof ng.LiteralMap)) return undefined;
          const value = first.values[first.keys.findIndex((k) => 'key' in k && k.key === name)];
          return value && this.values.of(value);
        },
      });
    }
    super.visitCall(call, context);
  }

  /** A function that is handed on may be called with any key below its prefix. */
  override visitPropertyRead(read: ng.PropertyRead, context: unknown): void {
    const name = this.understood.has(read) ? undefined : memberName(read);
    const role = name === undefined ? undefined : this.roleOf(name);
    if (role?.kind === 'translate') {
      const { place, expression } = this.describe(read);
      this.findings.add(concatenate([role.prefix, UNKNOWN]), place, expression);
    }
    super.visitPropertyRead(read, context);
  }

  override visitTemplate(block: ng.TmplAstTemplate): void {
    const outer = this.blockFunctions;
    // The attributes of an element with a `*` are its own, though its template lists them too.
    const isExplicit = block.tagName === 'ng-template';
    const attributes = isExplicit ? [...block.attributes, ...block.inputs] : block.templateAttrs;
    const functions = new Map(outer);
    for (const { name } of block.variables) functions.delete(name);
    const directive = attributes.find(({ name }) => BLOCKS.includes(name));
    if (directive) {
      const role: Role = { kind: 'translate', prefix: this.prefixOf(attributes) };
      for (const { name, value } of block.variables) {
        const isFunction = !value || value === '$implicit' || directive.name === 'translateBlock';
        if (isFunction) functions.set(name, role);
      }
    }
    this.blockFunctions = functions;
    super.visitTemplate(block);
    this.blockFunctions = outer;
  }

  override visitLiteralPrimitive(literal: ng.LiteralPrimitive): void {
    const { value } = literal;
    if (typeof value === 'string' && !this.understood.has(literal)) this.findings.addLiteral(value);
  }

  override visitTextAttribute(attribute: ng.TmplAstTextAttribute): void {
    if (!this.understood.has(attribute)) this.findings.addLiteral(attribute.value);
  }

  /** A component may take the text between its tags as a key. */
  override visitText({ value }: ng.TmplAstText): void {
    if (/^\s*\w+[._][\w.-]+\s*$/.test(value)) this.findings.addLiteral(value.trim());
  }

  override visitBinary(node: ng.Binary, context: unknown): void {
    this.recordParts(node);
    if (node.operation === '+') this.understood.add(node.left);
    super.visitBinary(node, context);
  }

  override visitTemplateLiteral(node: ng.TemplateLiteral, context: unknown): void {
    this.recordParts(node);
    super.visitTemplateLiteral(node, context);
  }

  override visitBoundAttribute(attribute: ng.TmplAstBoundAttribute): void {
    const { value } = attribute;
    if (value instanceof ng.ASTWithSource && value.ast instanceof ng.Interpolation)
      this.recordParts(value.ast);
    super.visitBoundAttribute(attribute);
  }

  override visitElement(element: ng.TmplAstElement): void {
    const attributes = [...element.inputs, ...element.attributes];
    for (const attribute of attributes.filter(({ name }) => DIRECTIVES.includes(name))) {
      const { name, value, sourceSpan } = attribute;
      // `yes` and `no` belong to HTML's own attribute of this name.
      if (value === 'yes' || value === 'no') continue;
      if (!value) {
        if (/translate$/i.test(name)) this.recordContent(element);
        continue;
      }
      const { place, expression } =
        typeof value === 'string'
          ? { place: this.placeOf(sourceSpan.start.offset), expression: value }
          : this.describe(value);
      const prefix = name === 'transloco' ? this.prefixOf(attributes) : exactly('');
      this.findings.add(concatenate([prefix, this.valuesOf(attribute)]), place, expression);
    }
    super.visitElement(element);
  }

  private roleOf(name: string): Role | undefined {
    return this.blockFunctions.get(name) ?? this.template.host?.roleOf(name);
  }

  /** What Transloco's `prefix` or `read` puts before each key. */
  private prefixOf(attributes: readonly Attribute[]): readonly KeyValue[] {
    const attribute = attributes.find(({ name }) => PREFIXES.includes(name));
    if (!attribute) return exactly('');
    const { value } = attribute;
    this.understood.add(value instanceof ng.ASTWithSource ? value.ast : attribute);
    const values = this.valuesOf(attribute);
    // An unknown prefix and a key are two unknown parts, joined with a dot.
    if (values.some(({ open }) => open)) this.findings.fragments.joinsUnknowns = true;
    return values.map((each) =>
      each.text && !each.open ? { ...each, text: `${each.text}.` } : each,
    );
  }

  private valuesOf({ value, valueSpan }: Attribute): readonly KeyValue[] {
    return typeof value === 'string' ? this.spelt(value, valueSpan) : this.values.of(value);
  }

  private spelt(text: string, span: ng.ParseSourceSpan | undefined): readonly KeyValue[] {
    return exactly(
      text,
      span && regionOf(this.template, { start: span.start.offset, end: span.end.offset }),
    );
  }

  /** ngx-translate's directive takes each text of its element as a key. */
  private recordContent({ children }: ng.TmplAstElement): void {
    for (const node of children) {
      if (node instanceof ng.TmplAstBoundText) this.record(node.value);
      if (!(node instanceof ng.TmplAstText)) continue;
      const key = collapseSpace(node.value).trim();
      this.findings.add(
        this.spelt(key, node.sourceSpan),
        this.placeOf(node.sourceSpan.start.offset),
        key,
      );
      // With `preserveWhitespaces`, it is the text as typed.
      this.findings.literals.add(node.value.trim());
    }
  }

  private recordParts(node: ng.AST): void {
    const parts = this.understood.has(node) ? undefined : this.values.partsOf(node);
    if (parts) this.findings.addConcatenation(parts);
  }

  private record(node: ng.AST, tree = false): void {
    const { place, expression } = this.describe(node);
    this.findings.add(this.values.of(node), place, expression, { tree });
  }

  private describe({ sourceSpan: { start, end } }: ng.AST): { place: Place; expression: string } {
    return { place: this.placeOf(start), expression: this.template.text.slice(start, end).trim() };
  }

  private placeOf(offset: number): Place {
    const { file, text, firstLine } = this.template;
    return { file, line: firstLine + (text.slice(0, offset).match(/\n/g)?.length ?? 0) };
  }
}
