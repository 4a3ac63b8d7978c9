import { Edits } from '../../code/edits';
import type { Component } from '../../text/components';
import { attributesEnd, type Attribute, type Root } from '../../text/nodes';
import type { AttributeText, ExpressionText, Sentence } from '../../text/passages';
import type { TemplateText } from '../../text/template-text';
import type { Entry } from '../messages/message-book';
import type { Run } from '../run';
import type { Draft } from './draft';
import { givesValue } from './obstacles';
import { passValue } from './pass-value';
import { commentsIn, printRich } from './print-rich';
import { ValueTypes } from './value-types';

/** A template that is being rewritten. */
export interface Rewriting {
  readonly component: Component;
  readonly template: TemplateText;
  readonly root: Root;
  /** Whether other components have the same template. */
  readonly isShared: boolean;
  isStyled(name: string): boolean;
}

/** Writes the code that shows a message in the place of its passage. */
export class PassageWriter {
  readonly edits: Edits;
  /** The pipes and directives that the new text uses. */
  readonly needs = new Set<string>();
  private readonly types: ValueTypes;

  constructor(
    private readonly job: Rewriting,
    private readonly run: Run,
  ) {
    this.edits = new Edits(job.template.text);
    this.types = new ValueTypes(run.sources, job.isShared ? undefined : job.component.declaration);
  }

  sentence(sentence: Sentence, draft: Draft, entry: Entry): void {
    const { marked, isAllMarked } = sentence;
    this.removeDroppedSpace(sentence, draft);
    if (givesValue(sentence)) this.keepValue(sentence);
    if (draft.tags.size) {
      const params = this.params(draft, entry);
      const attributes = `translateRich="${entry.key}"${params && ` [translateParams]=${quoted(params)}`}`;
      const tags = [...draft.tags].map(([name, markup]) => [entry.nameOf(name), markup] as const);
      const needs = printRich(
        sentence,
        { attributes, tags },
        {
          edits: this.edits,
          takesLines: (this.job.template.quote ?? '`') === '`',
          hasComponent: (element) =>
            this.run.directivesOf(element).some(({ isComponent }) => isComponent),
          isStyled: this.job.isStyled,
        },
      );
      for (const name of needs) this.needs.add(name);
    } else {
      const quote = this.job.template.quote === "'" ? '"' : "'";
      this.edits.replace(sentence, `{{ ${this.piped(draft, entry, quote)} }}`);
      // A comment would part the interpolation from the space after it, which Angular then drops.
      const space = sentence.parent.children.find(
        ({ kind, start }) => kind === 'space' && start === sentence.end,
      );
      this.edits.insert((space ?? sentence).end, commentsIn(sentence, [], this.edits).join(''));
    }
    for (const each of marked && isAllMarked ? marked.attributes : [])
      if (each.name === 'i18n') this.remove(each);
  }

  /** An option without a value submits its text, which must not change with the language. */
  private keepValue(sentence: Sentence): void {
    const { parent } = sentence;
    const value = this.edits.original
      .slice(sentence.start, sentence.end)
      .replace(/\s+/g, ' ')
      .replaceAll('"', '&quot;');
    if (parent.kind === 'element') this.edits.insert(attributesEnd(parent), ` value="${value}"`);
  }

  /** White space that Angular dropped beside a block would show beside an interpolation. */
  private removeDroppedSpace({ parent, start, end }: Sentence, { tags }: Draft): void {
    for (const node of parent.children) {
      if (node.kind !== 'space' || node.text || (node.end !== start && node.start !== end))
        continue;
      const staysDropped =
        tags.size &&
        !parent.keepsSpace &&
        !this.edits.original.slice(node.start, node.end).includes('&');
      if (!staysDropped) this.edits.replace(node, '');
    }
  }

  attribute(passage: AttributeText, binding: string, draft: Draft, entry: Entry): void {
    this.edits.replace(passage, `${binding}=${quoted(this.piped(draft, entry, "'"))}`);
    for (const each of passage.element.attributes)
      if (each.name === passage.mark?.name) this.remove(each);
  }

  literal(literal: ExpressionText, draft: Draft, entry: Entry): void {
    const { code } = literal;
    // The quote that its own strings have is not the one around its attribute.
    const quote =
      /['"]/.exec(this.edits.original.slice(literal.start, literal.end))?.[0] ??
      (this.edits.original[code.start - 1] === "'" ? '"' : "'");
    const piped = this.piped(draft, entry, quote).replaceAll("''", quote + quote);
    const isWhole = literal.start === code.start && literal.end === code.end;
    this.edits.replace(literal, isWhole ? piped : `(${piped})`);
  }

  private piped(draft: Draft, entry: Entry, quote: string): string {
    this.needs.add('TranslatePipe');
    const params = this.params(draft, entry);
    return `${quote}${entry.key}${quote} | translate${params && `: ${params}`}`;
  }

  private params({ values }: Draft, { nameOf }: Entry): string {
    const context = { edits: this.edits, types: this.types, sources: this.run.sources };
    const entries = [...values].map(
      ([name, value]) => `${nameOf(name)}: ${passValue(value, context)}`,
    );
    return entries.length ? `{ ${entries.join(', ')} }` : '';
  }

  remove({ start, end }: Attribute): void {
    this.edits.replace({ start: this.edits.original.slice(0, start).trimEnd().length, end }, '');
  }
}

/** Code as the value of an attribute. */
function quoted(code: string): string {
  const swapped = code.replace(/'(?:[^'\\]|\\.)*'|"([^"'\\]*)"/g, (all, text?: string) =>
    text === undefined ? all : `'${text}'`,
  );
  return `"${swapped.replaceAll('"', '&quot;')}"`;
}
