import type { ReviewMarks } from '../dictionaries/review-marks';
import type { Config } from '../project/config';
import type { Table } from './table';

/** What the writer of each format is given. */
export interface Conversion {
  readonly table: Table;
  readonly config: Config;
  readonly marks: ReviewMarks;
  readonly sourceLanguage: string;
  /** The languages to write. */
  readonly languages: readonly string[];
  /** Those of them that `--languages` names. */
  readonly asked: readonly string[];
  readonly flat?: boolean;
  readonly force?: boolean;
}
