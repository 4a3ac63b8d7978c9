import { untracked } from '@angular/core';

/** Messages by key. `null` says that the language has no message for the key. */
export type Entries = Iterable<readonly [key: string, message: string | null]>;

export interface Watcher {
  /** Hears of each read, and tells whether the key's message may be in a part that has not arrived. */
  awaits(key: string): boolean;
  /** What an awaited key reads as. */
  readonly blank?: string;
  /** Present if the dictionary is not whole: whether it lacks a part that is in use now. */
  lacks?(): boolean;
}

/**
 * A dictionary whose reads are watched. A key that it awaits has a blank message, so that the lookup
 * needs no rule of its own to show neither the key nor another language's text, and to report nothing.
 */
export class WatchedDictionary extends Map<string, string> {
  constructor(
    entries: Entries,
    readonly watcher: Watcher,
  ) {
    super();
    for (const [key, message] of entries) {
      // A later part has the whole of a tree, in its order.
      this.delete(key);
      if (message !== null) this.set(key, message);
    }
  }

  override get(key: string): string | undefined {
    // The view that shows the key must not come to depend on what the watcher reads.
    return untracked(() => this.watcher.awaits(key)) ? this.watcher.blank : super.get(key);
  }
}
