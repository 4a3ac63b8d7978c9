import type { BuiltInSyntax } from 'ngx-i18n-store/messages';

export interface CheckedMessage {
  /** What ties it to its source: the key, and in a catalogue with several files also its file. */
  readonly id: string;
  readonly key: string;
  readonly line: number;
  /** Absent if the message is not written or translated yet. */
  readonly text?: string;
  readonly needsReview?: boolean;
  /** If it translates an earlier wording of its source, what to do about that. */
  readonly outdatedRemedy?: string;
  /** Whether it is marked as not to be translated. */
  readonly isFixed?: boolean;
  /** Whether its language needs it although the source lacks it, as a plural form of its own. */
  readonly isOwn?: boolean;
  /** Whether its braces and apostrophes are plain text in its file. */
  readonly isLiteral?: boolean;
  /** Why Angular would refuse or misprint it. */
  readonly fault?: string;
}

/** A dictionary or catalogue. A key is listed once for each place that gives it. */
export interface CheckedFile {
  readonly path: string;
  readonly language: string;
  readonly messages: readonly CheckedMessage[];
  /** Whether the language has a use for a key of the source. By default it has for all. */
  needs?(key: string): boolean;
}

/** A source file and its translations, which are opened one at a time. */
export interface Bundle {
  readonly syntax: BuiltInSyntax;
  readonly source: CheckedFile;
  readonly languages: readonly string[];
  open(language: string): CheckedFile | Promise<CheckedFile>;
  parentsOf(language: string): readonly string[];
  isKey?(name: string): boolean;
}
