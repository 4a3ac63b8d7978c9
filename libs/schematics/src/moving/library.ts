/** A library that a workspace can move over from. */
export interface Library {
  /** Its package. */
  readonly name: string;
  /** The class of its service. */
  readonly service: string;
  /** Where its alias is written. */
  readonly folder: string;
  /** Our entry points that stand in for it. */
  readonly standIns: readonly string[];
  readonly oldest: number;
  readonly newest: number;
}
