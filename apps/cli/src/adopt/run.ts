import type { SourceEdits } from '../code/source-edits';
import type { Element } from '../text/nodes';
import type { ExistingTranslations } from './localize/existing-translations';
import type { MessageBook } from './messages/message-book';
import type { Report } from './report';
import type { Directive } from './scripts/directive-index';
import type { Imports } from './scripts/imports';
import type { Sources } from './scripts/sources';

/** What the steps of one run share. */
export interface Run {
  readonly sources: Sources;
  readonly book: MessageBook;
  readonly existing: ExistingTranslations;
  readonly edits: SourceEdits;
  readonly imports: Imports;
  readonly report: Report;
  readonly textAttributes: readonly string[];
  directivesOf(element: Element): readonly Directive[];
  /** Whether a file is among the paths that the user gave. */
  isChosen(path: string): boolean;
}
