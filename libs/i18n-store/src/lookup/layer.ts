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
  /** Read by whoever shows its key, and set when that key may have another message. */
  cell: WritableSignal<object>;
  compiled: CompiledMessage | undefined;
  /** Its last text, which stands as long as `param`, the only one that it reads, keeps this `value`. */
  text: string | undefined;
  param: string | undefined;
  value: unknown;
}

/** The keys as they are seen from one place in the application. */
export interface Layer {
  /** The scopes with no namespace that are provided above that place, nearest first. */
  readonly locals: readonly string[];
  /** The `cell` of each key that was found. Its messages in all languages share it. */
  readonly cells: Map<string, WritableSignal<object>>;
  /** The messages found so far, by chain of languages and key, so that none is compiled twice. */
  readonly found: Map<string, Map<string, Message>>;
  /** Those of the shown chain. */
  shown: Map<string, Message>;
  translate(key: unknown, params?: MessageParams | null, options?: TranslateOptions): string;
}
