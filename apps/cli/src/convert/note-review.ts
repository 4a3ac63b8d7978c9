import type { DictionaryFile } from '../dictionaries/dictionary-file';
import type { Scope } from '../dictionaries/dictionary-folder';
import { fingerprint } from '../review/fingerprint';
import type { Conversion } from './conversion';
import { textOf, type Cell, type Row } from './table';

/** A row, and where it goes. */
export interface Home {
  readonly row: Row;
  readonly scope?: Scope;
  readonly key: string;
  /** The folder's source text, which may be newer than the copy that was sent out. */
  readonly source?: string;
  readonly isOutdated: boolean;
}

/** Notes whether a text that is taken awaits review, and which source it was made for. */
export function noteReview(
  { file, language }: { readonly file: DictionaryFile; readonly language: string },
  home: Home,
  cell: Cell,
  conversion: Conversion,
): void {
  const { row, key, source, isOutdated } = home;
  const { table, sourceLanguage, marks, record, tracker } = conversion;
  const text = textOf(cell);
  const isNew = text !== file.messages.get(key);
  const sent = row.cells.get(sourceLanguage);
  const isInDoubt =
    isNew && source !== undefined && !sent
      ? tracker.hasNewSource(language, cell, row.key, source, sourceLanguage)
      : isNew && isOutdated;
  const wasMarked = marks.has(file, key);
  if (
    !isNew &&
    cell.state &&
    wasMarked !== (cell.state === 'needs-review') &&
    tracker.direction === 'in'
  ) {
    (wasMarked ? table.approved : table.flagged).push({ key: row.key, language });
  }
  if (cell.state === 'needs-review' || isInDoubt) marks.mark(file, key, text);
  else if (cell.state || isNew) marks.clear(file, key);

  // A translator who only clears the state has approved the text for the source beside it.
  const isApproved = sent && !isOutdated && cell.state && cell.state !== 'needs-review';
  if (isInDoubt) record.note(file, key, fingerprint(sent ? textOf(sent) : ''));
  else if (isNew || isApproved) record.settle(file, key);
}
