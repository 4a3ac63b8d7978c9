import type { ReviewMarks } from '../dictionaries/review-marks';
import type { Terminal } from '../program/terminal';
import type { Config } from '../project/config';
import type { SourceRecord } from '../review/source-record';
import type { Screen } from './screen';
import type { Row, Table } from './table';
import type { Tracker } from './tracker';

/** What the writer of each format is given. */
export interface Conversion {
  readonly table: Table;
  readonly config: Config;
  readonly marks: ReviewMarks;
  readonly record: SourceRecord;
  readonly screen: Screen;
  readonly tracker: Tracker;
  readonly terminal: Terminal;
  readonly sourceLanguage: string;
  /** The languages to write. */
  readonly languages: readonly string[];
  /** Those of them that `--languages` names. */
  readonly asked: readonly string[];
  /** Whether the table is all of the project, so that a key which it lacks is gone. */
  readonly isWholeProject: boolean;
  readonly flat?: boolean;
  readonly force?: boolean;
  /** The rows for a file that holds these languages: all of them, unless `--only` is given. */
  rowsFor(languages: readonly string[]): Row[];
}
