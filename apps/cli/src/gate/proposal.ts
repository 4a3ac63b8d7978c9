import { withCompressedBytes } from '../files/compressed';
import type { FileChange } from '../files/write-changes';

/** The messages of a file, each as `messageId` gives it, or all of them. */
export type Selection = ReadonlySet<string> | 'all';

/** What a command was asked to do to the text that a file has. Adding needs no leave. */
export interface Asked {
  readonly remove?: Selection;
  readonly replace?: Selection;
  /** Whether what is removed goes into another file, so that even most of it is no mistake. */
  readonly moves?: boolean;
  /** The exceptions to both. */
  readonly keep?: ReadonlySet<string>;
}

/** A change as a command hands it to the gate, which alone can write it. */
export interface Proposal extends FileChange {
  /** How the gate reads the file. `nothing` is for settings, and for what is made from other files. */
  readonly holds: 'dictionary' | 'catalogue' | 'csv' | 'xlsx' | 'nothing';
  readonly asked?: Asked;
  /** The encoding of both versions, if their bytes do not tell it. */
  readonly encoding?: string;
  /** What the user should know of this change, beyond its messages. */
  readonly warning?: string;
  /** Whether the file is a note that the commands keep for themselves, which `--check` leaves aside. */
  readonly isBookkeeping?: boolean;
}

/** Names a message in its file. In a sheet it also has a column, by its title. */
export function messageId(key: string, column?: string): string {
  return column === undefined ? key : `${column}\0${key}`;
}

/** No file is written before all are ready, so a large one waits in compressed form. */
export function propose(change: FileChange, traits: Omit<Proposal, keyof FileChange>): Proposal {
  return withCompressedBytes({ ...traits, ...change });
}

export function withoutMessages(change: FileChange): Proposal {
  return { ...change, holds: 'nothing' };
}
