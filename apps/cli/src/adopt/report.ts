import type { Place } from '../code/findings';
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
  private readonly faults = new Map<string, Place & { reason: string }>();

  /** The translations that could not go into a dictionary. */
  get uncarried(): (Place & { reason: string })[] {
    return [...this.faults.values()];
  }

  /** @param problem Completes "It …". */
  notCarried({ file, line }: Pick<Target, 'file' | 'line'>, problem: string): void {
    const reason = `The translation ${problem}, so it is not carried over. Write it into the dictionary by hand.`;
    this.faults.set(`${file}:${line} ${problem}`, { file, line, reason });
  }
}
