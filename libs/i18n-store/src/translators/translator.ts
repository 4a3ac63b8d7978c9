import type { MessageParams } from 'ngx-i18n-store/messages';

/** What a translator works with. */
export interface TranslatorContext {
  /** The language to translate into. */
  readonly language: string;
  /** That language and its fallbacks, in order. */
  readonly languages: readonly string[];
  readonly params: MessageParams | null | undefined;
  /** Translates a key, or another value, where the pipe or signal stands. */
  translate(value: unknown, params?: MessageParams | null): string;
  /** Whether a key has a message there. */
  has(key: string): boolean;
}

/** Turns values that are not strings into text. */
export interface Translator<Value = unknown> {
  /** The languages that it supports; by default, all. Only those that all support are on offer. */
  readonly languages?: readonly string[];
  /** How well it suits a value. The highest score wins, the later on a tie; a negative one declines. */
  match(value: unknown): number;
  translate(value: Value, context: TranslatorContext): string;
}
