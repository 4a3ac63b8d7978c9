import type { Observable } from 'rxjs';
import type { Language, Translation } from '../trees/translation';

export type Loaded = Observable<Translation>;

/** The part of a service that decides when languages load and show. */
export interface Switcher {
  use(lang: Language): Loaded;
  /** Loads the languages and makes them the fallbacks. Gives the load of each. */
  fallBackOn(langs: readonly Language[]): Loaded[];
  reload(lang: Language): Loaded;
  /** Drops a language's messages, so that its next use loads them. */
  reset(lang: Language): void;
  /** Ends the loads of a language. */
  cancel(lang: Language): void;
  /** What `get` has to wait for. */
  awaited(): Observable<unknown> | undefined;
}
