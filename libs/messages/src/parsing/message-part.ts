/** The syntaxes that the package reads by itself. */
export type BuiltInSyntax = 'auto' | 'icu' | 'mustache';

/** A piece of a parsed message: text, with its quoting resolved, or a placeholder. */
export type MessagePart = string | MessageArgument;

/** A placeholder in a message. */
export interface MessageArgument {
  /** The param that it shows or chooses by. Empty for `#`. */
  readonly name: string;
  /**
   * `''` for `{name}`, `'{{'` for `{{ name }}`, `'#'` for the number in a plural, and otherwise the
   * ICU type: `'plural'`, `'selectordinal'`, `'select'`, `'number'`, `'date'`, `'time'` or a custom one.
   */
  readonly type: string;
  /** The placeholder exactly as typed. */
  readonly raw: string;
  /** What follows the type, as `percent` in `{n, number, percent}`. */
  readonly style?: string;
  /** What a plural subtracts from its number. */
  readonly offset?: number;
  /** The branches of a plural or select, by selector (`'=0'`, `'one'`, `'other'`). */
  readonly branches?: ReadonlyMap<string, readonly MessagePart[]>;
}

/** Departures from the default grammar. */
export interface ParseOptions {
  /** Types besides ICU's own that make `{name, type}` an argument under `'auto'`. */
  readonly customTypes?: readonly string[];
  /** With `false`, `#` is also the number in a select that lies inside a plural. */
  readonly strictNumberSign?: boolean;
}
