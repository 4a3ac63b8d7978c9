/** A dictionary's messages, by `loadId`; `null` where there is no such dictionary. */
export type HandedDictionary = readonly [id: string, messages: [string, string][] | null];

/** The same for a root dictionary that is not whole. A key with `null` is known to have no message. */
export type HandedPart = readonly [id: string, messages: [string, string | null][]];

/** What the server hands to the browser. Cached pages outlive a deploy, so it has a version. */
export interface Handover {
  readonly format: 1;
  readonly language: string;
  readonly dictionaries: readonly HandedDictionary[];
  /** Apart from the whole ones, so that a reader that knows no parts loads these for itself. */
  readonly parts?: readonly HandedPart[];
  /** Whether the page shows a key that lies outside the parts of its route. */
  readonly hasMissed?: boolean;
}
