import type { Place } from '../code/findings';
import type { Entry } from './messages/message-book';
import type { Target } from './localize/existing-translations';

/** A text that stays as it is. */
export interface Left extends Place {
  readonly text: string;
  readonly reason: string;
  /** Where its message and translations are, for whoever converts it by hand. */
  readonly key?: string;
  /** Whether it is a `$localize` text, and not one of a template. */
  readonly isCode?: boolean;
}

/** What a run did, and what it did not. */
export class Report {
  readonly converted = { templates: 0, code: 0 };
  readonly left: Left[] = [];
  /** What was converted, and deserves a look. */
  readonly notes: (Place & { reason: string })[] = [];
  /** The name of each attribute that was passed over and seems to hold text. */
  readonly likelyAttributes: string[] = [];
  private readonly faults = new Map<string, Place & { reason: string }>();

  /** The translations that could not go into a dictionary. */
  get uncarried(): (Place & { reason: string })[] {
    return [...this.faults.values()];
  }

  /** Notes where a message has come out otherwise than its text asked for. */
  noteEntry(place: Place, { key, unwritten }: Entry, id: string | undefined): void {
    for (const language of unwritten)
      this.notCarried(place, `into ${language} does not fit the syntax of the messages`);
    if (id && id !== key)
      this.notes.push({
        ...place,
        reason: `The id "${id}" has another text already, or is no good as a key, so this one is "${key}".`,
      });
  }

  /** @param problem Completes "It …". */
  notCarried({ file, line }: Pick<Target, 'file' | 'line'>, problem: string): void {
    const reason = `The translation ${problem}, so it is not carried over. Write it into the dictionary by hand.`;
    this.faults.set(`${file}:${line} ${problem}`, { file, line, reason });
  }
}
