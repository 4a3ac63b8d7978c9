import type { PoCatalogue } from './read-po';

/** A PO file that is to be written. */
export interface PoTarget {
  readonly path: string;
  /** The file as it is, if it exists. */
  readonly original?: PoCatalogue;
  readonly master?: PoCatalogue;
  /** The language of its translations. A template has none. */
  readonly language?: string;
  readonly wholePlurals?: ReadonlySet<string>;
  /** For an export, what the header is to say of it if the file changes. */
  readonly stamp?: string;
}
