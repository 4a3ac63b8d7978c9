import type { Observable } from 'rxjs';

/** A tag, tags in order of preference, or nothing. */
export type LanguagePreference = string | readonly string[] | null | undefined;

/** A place that may know which language the visitor wants. */
export interface LanguageSource {
  read(): LanguagePreference;
  /** Emits when `read` may give something else. */
  readonly changes?: Observable<unknown>;
  /** Remembers a language that the visitor chose. */
  write?(language: string): void;
}

/** Makes a source, in an injection context. */
export type LanguageSourceFactory = () => LanguageSource;
