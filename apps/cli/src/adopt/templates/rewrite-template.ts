import { Edits } from '../../code/edits';
import type { Component } from '../../text/components';
import { isBox } from '../../text/element-kinds';
import {
  attributeOf,
  descendants,
  type Attribute,
  type Container,
  type Root,
  type Span,
} from '../../text/nodes';
import {
  withInner,
  type AttributeText,
  type ExpressionText,
  type Passage,
  type Sentence,
} from '../../text/passages';
import { trimmed } from '../../text/sentences';
import { lineAt, type TemplateText } from '../../text/template-text';
import { angularMessages } from '../localize/angular-messages';
import { TemplateCarrier, type Origin } from '../localize/carry-template-text';
import type { Entry } from '../messages/message-book';
import { branchOfClass } from '../messages/names';
import type { Run } from '../run';
import { bindingFor } from './attribute-binding';
import { Draft } from './draft';
import { obstacleOf } from './obstacles';
import { passValue } from './pass-value';
import { commentsIn, printRich } from './print-rich';
import { ValueTypes } from './value-types';

export interface Rewriting {
  readonly component: Component;
  readonly template: TemplateText;
  readonly root: Root;
  isStyled(name: string): boolean;
}

const UNWRITABLE =
  'The syntax of the messages cannot hold it: a plural or a choice needs ICU, and text must not read like a param or a tag.';

/** Replaces the passages of one template with keys. */
export class TemplateRewriter {
  readonly edits: Edits;
  /** The pipes and directives that the new text uses. */
  readonly needs = new Set<string>();
  private readonly source: string;
  private readonly carrier: TemplateCarrier;
  private readonly types: ValueTypes;

  constructor(
    private readonly job: Rewriting,
    private readonly run: Run,
  ) {
    this.source = job.template.text;
    this.edits = new Edits(this.source);
    this.carrier = new TemplateCarrier(
      angularMessages(this.source, job.root.keepsSpace),
      run.existing,
      run.report,
    );
    this.types = new ValueTypes(run.sources, job.component.declaration);
  }

  convert(passage: Passage): void {
    const draft = this.draftOf(passage);
    const origin = originOf(passage);
    const obstacle = this.obstacleOf(passage, draft);
    const translations = this.carrier.translations(draft, origin);
    // A text that stays still gets its message if that saves translations.
    const entry =
      (!obstacle || translations.size > 0) &&
      this.run.book.enter({
        branch: branchOfClass(this.job.component.declaration.name?.text),
        id: this.carrier.customId(origin),
        phrase: draft.phrase,
        translations,
      });
    if (!entry || obstacle)
      return this.leave(passage, obstacle ?? UNWRITABLE, entry ? entry.key : undefined);

    for (const language of entry.unwritten)
      this.run.report.notCarried(
        this.placeOf(passage),
        `into ${language} does not fit the syntax of the messages`,
      );
    for (const inner of passage.inner) this.convert(inner);
    if (passage.kind === 'sentence') this.writeSentence(passage, draft, entry);
    else if (passage.kind === 'attribute') this.writeAttribute(passage, draft, entry);
    else this.writeLiteral(passage, draft, entry);
    this.run.report.converted.templates++;
  }

  /** Lists a passage, with all that lies in it. */
  leave(passage: Passage, reason: string, key?: string): void {
    for (const each of withInner([passage])) {
      const why = each === passage ? reason : 'It lies in a text that is left.';
      this.run.report.left.push({
        ...this.placeOf(each),
        text: each.text,
        reason: why,
        key: each === passage ? key : undefined,
      });
    }
  }

  /** Takes out the marks that have no text, each of which would keep `$localize` in the bundle. */
  removeIdleMarks(): void {
    for (const element of descendants(this.job.root.children)) {
      if (element.kind !== 'element') continue;
      for (const mark of element.attributes) {
        const isIdle =
          mark.name === 'i18n'
            ? !trimmed(element.children).length
            : mark.name.startsWith('i18n-') &&
              !attributeOf(element, mark.name.slice(5))?.parts.length;
        if (isIdle) this.remove(mark);
      }
    }
  }

  private draftOf(passage: Passage): Draft {
    if (passage.kind === 'sentence')
      return Draft.ofNodes(this.source, passage.nodes, passage.marked);
    if (passage.kind === 'attribute')
      return Draft.ofNodes(this.source, passage.attribute.parts, passage.mark);
    return Draft.ofParts(this.source, passage.parts, passage.code);
  }

  private obstacleOf(passage: Passage, draft: Draft): string | undefined {
    if (passage.kind === 'sentence')
      return obstacleOf(passage, draft, {
        template: this.source,
        script: this.job.component.declaration.members.map((member) => member.getText()).join('\n'),
      });
    if (passage.kind === 'literal' || this.bindingOf(passage)) return undefined;
    return `Nothing takes "${passage.attribute.name}" as an input here, and it cannot be bound as an attribute.`;
  }

  private bindingOf({ attribute, element }: AttributeText): string | undefined {
    // With an interpolation it is a binding already.
    if (attribute.parts.some(({ kind }) => kind === 'interpolation')) return `[${attribute.name}]`;
    return bindingFor(
      attribute.name,
      element,
      this.run.directivesOf(element),
      this.run.sources.hasWebComponents,
    );
  }

  private writeSentence(sentence: Sentence, draft: Draft, entry: Entry): void {
    const { marked, isAllMarked } = sentence;
    this.removeDroppedSpace(sentence, draft);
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
    const mark = marked && isAllMarked && attributeOf(marked, 'i18n');
    if (mark) this.remove(mark);
  }

  /** White space that Angular dropped beside a block would show beside an interpolation. */
  private removeDroppedSpace({ parent, start, end }: Sentence, { tags }: Draft): void {
    for (const node of parent.children) {
      if (node.kind !== 'space' || node.text || (node.end !== start && node.start !== end))
        continue;
      const staysDropped =
        tags.size && !parent.keepsSpace && !this.source.slice(node.start, node.end).includes('&');
      if (!staysDropped) this.edits.replace(node, '');
    }
  }

  private writeAttribute(passage: AttributeText, draft: Draft, entry: Entry): void {
    this.edits.replace(
      passage,
      `${this.bindingOf(passage)}=${quoted(this.piped(draft, entry, "'"))}`,
    );
    if (passage.mark) this.remove(passage.mark);
  }

  private writeLiteral(literal: ExpressionText, draft: Draft, entry: Entry): void {
    const { code } = literal;
    // The quote that its own strings have is not the one around its attribute.
    const quote =
      /['"]/.exec(this.source.slice(literal.start, literal.end))?.[0] ??
      (this.source[code.start - 1] === "'" ? '"' : "'");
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

  private remove({ start, end }: Attribute): void {
    this.edits.replace({ start: this.source.slice(0, start).trimEnd().length, end }, '');
  }

  private placeOf({ start }: Span): { file: string; line: number } {
    const { file, fileOffset } = this.job.template;
    return { file: file.path, line: lineAt(file.text, fileOffset(start)) };
  }
}

function originOf(passage: Passage): Origin {
  if (passage.kind !== 'sentence') {
    const marked = passage.kind === 'attribute' && passage.mark ? passage.start : undefined;
    return { marked, keepsSpace: true, hasSpace: { before: false, after: false } };
  }
  const { marked, isAllMarked, parent, start, end } = passage;
  const around: number[] = [];
  for (let each: Container | undefined = parent; each && each.kind !== 'root'; each = each.parent)
    around.push(each.start);
  const isInBox = parent.kind === 'element' && isBox(parent) && !parent.keepsSpace;
  const spaces = parent.children.filter((node) => node.kind === 'space' && node.text);
  return {
    marked: marked?.start,
    holder: isAllMarked ? undefined : around[0],
    around,
    keepsSpace: parent.keepsSpace,
    hasSpace: {
      before:
        spaces.some((space) => space.end === start) || (isInBox && parent.content.start === start),
      after: spaces.some((space) => space.start === end) || (isInBox && parent.content.end === end),
    },
  };
}

/** Code as the value of an attribute. */
function quoted(code: string): string {
  const swapped = code.replace(/'(?:[^'\\]|\\.)*'|"([^"'\\]*)"/g, (all, text?: string) =>
    text === undefined ? all : `'${text}'`,
  );
  return `"${swapped.replaceAll('"', '&quot;')}"`;
}
