import type { BuiltInSyntax } from 'ngx-i18n-store/messages';
import { checkMessage } from '../check/check-message';
import { mapRemedy } from '../languages/languages';
import { formatOfName, isSheet } from './file-format';
import { placeOf, type Cell, type Table } from './table';
import type { Tracker } from './tracker';

const FLAWS = ['invalid-message', 'param-mismatch', 'tag-mismatch'];

const GONE =
  'The project no longer has this key. If it was renamed, put the text under the new one.';

/** A text that is to be written, and what the destination has in its place. */
export interface Arrival {
  readonly key: string;
  readonly language: string;
  readonly cell: Cell;
  readonly text: string;
  readonly current?: string;
  readonly source?: string;
  /** Whether the destination's file has no text at all, so that an old export restores it. */
  readonly isFileEmpty: boolean;
  /** Whether the current text is only a draft, such as a machine's. */
  readonly awaitsReview?: boolean;
  readonly syntax: BuiltInSyntax;
  readonly isLiteral?: boolean;
  /** Whether the key was sent out, and the project has dropped or renamed it since. */
  isGone?(): boolean;
  /** Why Angular would refuse the text. It is then never written. */
  readonly fault?: string;
  /** Whether a broken text must not fill a gap either. */
  readonly mustBeSound?: boolean;
  isKey?(name: string): boolean;
}

/** Decides which texts of the input may take the place of those in the destination. */
export class Screen {
  /** The texts that came back as they were sent, while the project has moved on. */
  readonly stale: { key: string; language: string }[] = [];

  constructor(
    private readonly table: Table,
    private readonly tracker: Tracker,
    private readonly force = false,
  ) {}

  /** Whether to write a text and its state. One that is refused is noted in the table, with the reason. */
  admits(arrival: Arrival): boolean {
    const { key, language, cell, text, current, fault } = arrival;
    const { tracker, table } = this;
    if (tracker.direction === 'out') return true;
    const isUntouched =
      tracker.follows(language) && tracker.wasSent(language, cell, key, cell.message) !== 'no';
    if (text === current) {
      // Only its state could change, and one that merely travelled must not undo a later review.
      const isAsSent =
        isUntouched && (!cell.state || cell.state === tracker.sentState(language, cell, key));
      if (!isAsSent) tracker.noteTaken(language, cell, key, current);
      return !isAsSent || this.force;
    }
    if (isUntouched && !arrival.isFileEmpty && !this.force) {
      this.stale.push({ key, language });
      return false;
    }

    const flaw = flawOf(text, arrival);
    const objection = current?.trim()
      ? this.reasonToKeep(current, arrival, flaw)
      : (arrival.isGone?.() && GONE) || (arrival.mustBeSound && flaw);
    const reason = fault ? (flaw ?? fault) : !this.force && objection;
    if (reason) {
      table.leftOut.push({ place: placeOf(cell), key, language, reason });
      return false;
    }
    if (flaw)
      table.warnings.push(`${placeOf(cell)}: "${key}" in ${language} is written, but: ${flaw}`);
    tracker.noteTaken(language, cell, key, current);
    return true;
  }

  private reasonToKeep(
    current: string,
    arrival: Arrival,
    flaw: string | undefined,
  ): string | undefined {
    const { key, language, cell, text, source, awaitsReview } = arrival;
    const isFollowed = this.tracker.follows(language);
    if (!text.trim()) return 'It is empty, and would erase a text.';
    if (flaw && !flawOf(current, arrival)) return flaw;
    // Tools fill a unit with its source. In a sheet that is on record, only a person does.
    const isTyped = isFollowed && isSheet(formatOfName(cell.file));
    if (text === source && !cell.state && !isTyped) {
      return 'It is a copy of the source, and would replace a translation.';
    }
    if (isFollowed) {
      const isDraft = awaitsReview && !this.tracker.cameBack(language, key, current);
      const isAsSent = isDraft || this.tracker.wasSent(language, cell, key, current) === 'yes';
      return isAsSent
        ? undefined
        : `The project's text was changed too, to ${JSON.stringify(current)}.`;
    }
    const tag = this.table.guesses.get(language);
    return (
      tag &&
      `It is in "${tag}", which need not be the project's "${language}". ${mapRemedy(tag, language)}`
    );
  }
}

function flawOf(text: string, arrival: Arrival): string | undefined {
  if (!/[{<]/.test(text + arrival.source)) return undefined;
  const findings = checkMessage(text, arrival);
  return findings.find(([rule]) => FLAWS.includes(rule))?.[1];
}
