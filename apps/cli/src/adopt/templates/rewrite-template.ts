import { attributeOf, descendants, type Span } from '../../text/nodes';
import { withInner, type Passage } from '../../text/passages';
import { trimmed } from '../../text/sentences';
import { lineAt } from '../../text/template-text';
import { angularMessages } from '../localize/angular-messages';
import { TemplateCarrier } from '../localize/carry-template-text';
import { originOf } from '../localize/origin';
import type { Wanted } from '../messages/message-book';
import { branchOfClass } from '../messages/names';
import { allPieces, type Phrase } from '../messages/phrase';
import type { Run } from '../run';
import { bindingFor } from './attribute-binding';
import { Draft } from './draft';
import { obstacleOf } from './obstacles';
import type { PassageWriter, Rewriting } from './write-passage';

const UNWRITABLE =
  'The syntax of the messages cannot hold it: a plural or a choice needs ICU, and text must not read like a param or a tag.';

/** Gives the passages of one template their keys, or lists them. */
export class TemplateRewriter {
  private readonly carrier: TemplateCarrier;

  constructor(
    private readonly job: Rewriting,
    private readonly writer: PassageWriter,
    private readonly run: Run,
  ) {
    const messages = angularMessages(job.template.text, job.root.keepsSpace);
    this.carrier = new TemplateCarrier(messages, run.existing, run.report);
  }

  convert(found: Passage): void {
    const passage = this.widened(found);
    const draft = this.draftOf(passage);
    const origin = originOf(passage);
    const translations = this.carrier.translations(draft, origin);
    const phrases = [draft.phrase, ...[...translations.values()].map(({ phrase }) => phrase)];
    // A part of a marked text that only shows values needs a message only if a translation adds words.
    if (origin.holder !== undefined && origin.marked !== undefined && !phrases.some(hasText))
      return passage.inner.forEach((inner) => this.convert(inner));

    const obstacle = obstacleOf(passage, draft, this.job.component, this.run);
    const wanted = this.wanted(passage, draft, translations);
    // A text that stays still gets its message if that saves translations.
    const entry = !obstacle || translations.size ? this.run.book.enter(wanted) : undefined;
    if (entry) this.run.report.noteEntry(this.placeOf(passage), entry, wanted.id);
    if (!entry || obstacle) return this.leave(passage, obstacle ?? UNWRITABLE, entry?.key);

    for (const inner of passage.inner) this.convert(inner);
    if (passage.kind === 'sentence') this.writer.sentence(passage, draft, entry);
    else if (passage.kind === 'literal') this.writer.literal(passage, draft, entry);
    else this.writer.attribute(passage, bindingFor(passage, this.run) as string, draft, entry);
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
        key: each === passage ? key : this.rescue(each),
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
        if (isIdle) this.writer.remove(mark);
      }
    }
  }

  /** Saves the translations of a part of a text that is left, and gives their key. */
  private rescue(passage: Passage): string | undefined {
    const draft = this.draftOf(passage);
    const translations = this.carrier.translations(draft, originOf(passage));
    const isWorthIt = [...translations.values()].some(({ phrase }) => hasText(phrase));
    return isWorthIt
      ? this.run.book.enter(this.wanted(passage, draft, translations))?.key
      : undefined;
  }

  private wanted(
    passage: Passage,
    { phrase }: Draft,
    translations: Wanted['translations'],
  ): Wanted {
    const branch = branchOfClass(this.job.component.declaration.name?.text);
    return { branch, id: this.carrier.customId(originOf(passage)), phrase, translations };
  }

  private draftOf(passage: Passage): Draft {
    if (passage.kind === 'sentence')
      return Draft.ofNodes(this.job.template.text, passage.nodes, passage.marked);
    if (passage.kind === 'attribute')
      return Draft.ofNodes(this.job.template.text, passage.attribute.parts, passage.mark);
    return Draft.ofParts(this.job.template.text, passage.parts, passage.code);
  }

  /** An icon that a component places by itself stays outside, wherever a translation has it. */
  private widened(passage: Passage): Passage {
    const wider = passage.kind === 'sentence' && passage.wider;
    if (!wider || !this.carrier.rearranges(originOf(passage))) return passage;
    return obstacleOf(wider, this.draftOf(wider), this.job.component, this.run) ? passage : wider;
  }

  private placeOf({ start }: Span): { file: string; line: number } {
    const { file, fileOffset } = this.job.template;
    return { file: file.path, line: lineAt(file.text, fileOffset(start)) };
  }
}

function hasText(phrase: Phrase): boolean {
  return allPieces(phrase).some((piece) =>
    typeof piece === 'string' ? /\S/.test(piece) : piece.kind === 'choice',
  );
}
