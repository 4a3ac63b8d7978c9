import type { Dictionary } from 'ngx-i18n-store/messages';
import type { Observable } from 'rxjs';

/** What a loader is asked for. */
export interface LoadRequest {
  /** The language, spelt as the application listed it. */
  readonly language: string;
  /** The scope's name, or `''` for the root dictionary. */
  readonly scope: string;
  /** Aborts when the answer is no longer wanted. */
  readonly signal: AbortSignal;
}

/** A dictionary, or `null` if there is none. */
export type Answer = Dictionary | null;

/**
 * Gives the dictionary of a language and scope, or `null` if there is none. It runs in an injection
 * context. An Observable may emit again to update the text.
 */
export type Loader = (request: LoadRequest) => Answer | Promise<Answer> | Observable<Answer>;

/** A loader that ignores `scope`. As the store's loader it serves the root dictionary alone. */
export type UnscopedLoader = Loader & { unscoped?: boolean };
