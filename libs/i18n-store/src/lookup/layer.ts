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

/** The keys as they are seen from one place in the application. */
export interface Layer {
  /** The scopes with no namespace that are provided above that place, nearest first. */
  readonly locals: readonly string[];
  /** The message of each shown key, as a signal, so that a change redraws only that key's readers. */
  readonly cells: Map<string, WritableSignal<Message | undefined>>;
  /** The messages found so far, by chain of languages and key, so that none is compiled twice. */
  readonly found: Map<string, Map<string, Message>>;
  translate(key: unknown, params?: MessageParams | null, options?: TranslateOptions): string;
}
