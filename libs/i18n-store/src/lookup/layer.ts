import type { WritableSignal } from '@angular/core';
import type { CompiledMessage, MessageParams } from 'ngx-i18n-store/messages';

/** The options of a single translation. */
export interface TranslateOptions {
  /** Translates into this language, not the shown one. It is loaded on first use. */
  readonly language?: string;
}

/** A message, where it was found, and its compiled form once it has been shown. */
export interface Message {
  readonly source: string;
  readonly language: string;
  /** `''` for the root dictionary and for `setMessages`. */
  readonly scope: string;
  compiled?: CompiledMessage;
  /** Its text is its source, so that showing it again needs no formatting. */
  isPlain?: boolean;
}

/** The message of one key, as a signal, so that a change redraws only that key's readers. */
export type Cell = WritableSignal<Message | undefined> & {
  /** Its message under each language shown so far, so that switching back needs no lookup. */
  known: Record<string, Message | undefined>;
};

/** The keys as they are seen from one place in the application. */
export interface Layer {
  /** The scopes with no namespace that are provided above that place, nearest first. */
  readonly locals: readonly string[];
  /** One for each key that has been shown. */
  readonly cells: Map<string, Cell>;
  translate(key: unknown, params?: MessageParams | null, options?: TranslateOptions): string;
}
