import type { Content, Unit } from 'ngx-i18n-store/formats';
import type { BuiltInSyntax } from 'ngx-i18n-store/messages';
import type { Terminal } from '../program/terminal';

/** One file of one language to translate into. */
export interface Job {
  /** All of its units, also those that are translated. */
  readonly units: readonly Unit[];
  readonly sourceLanguage: string;
  readonly language: string;
  readonly syntax: BuiltInSyntax;
  /** What the app puts before the units' ids. */
  readonly prefix?: string;
  /** Why the file's format, or Angular, would refuse a unit's target. */
  faultOf?(unit: Unit): string | undefined;
}

/** A unit that is to be translated. */
export interface Order {
  readonly unit: Unit;
  /** Why the last answer for it was refused, and that answer if it was a message. */
  readonly refusal?: { readonly reason: string; readonly message?: string };
}

/** What a service gave for a unit: a target, which is still to be checked, or the reason for none. */
export type Answer = { readonly unit: Unit } & (
  { readonly target: Content } | { readonly problem: string }
);

/**
 * Translates orders, and gives the answers as each request ends.
 * @param round 0 for the first try of these orders.
 * @throws I18nError if the service cannot go on.
 */
export type Translator = (
  orders: readonly Order[],
  job: Job,
  round: number,
) => AsyncIterable<readonly Answer[]>;

export interface Connection {
  readonly terminal: Terminal;
  /** Ends the request that is under way. */
  readonly signal?: AbortSignal;
  readonly apiKey?: string;
  readonly apiKeyFile?: string;
  readonly endpoint?: string;
  /** In seconds, for one request. */
  readonly timeout?: number;
}

/** A translation service. Only `connect` needs a key or a network. */
export interface Provider {
  /** How often a message is sent at most. */
  readonly tries: number;
  /** The service's code for a language, or `undefined` if it cannot write it. */
  codeOf(language: string): string | undefined;
  /** The texts of each request that a first try takes. */
  requestsOf(orders: readonly Order[], job: Job): (readonly string[])[];
  connect(connection: Connection): Promise<Translator>;
}
