import type { InternalStore } from 'ngx-i18n-store';
import type { BehaviorSubject, Observable, Subject } from 'rxjs';
import type { ServiceConfig } from '../config/transloco-config';
import type { InlineLoader, LoadOptions, Translation, TranslocoEvents } from '../config/types';
import type { TranslocoFallbackStrategy } from '../plugins/fallback-strategy';
import type { TranslocoInterceptor } from '../plugins/interceptor';
import type { TranslocoLoader } from '../plugins/loader';
import type { MergedMessages } from './merged-messages';

/** The part of the service that loads, keeps and switches: by Transloco's rules, or by the store's. */
export interface Backend {
  readonly store: InternalStore;
  /** Emits when the store has changed text by itself, which `langChanges$` does not announce. */
  readonly textChanges: Observable<unknown>;
  setActiveLang(lang: string): void;
  /** Emits the active language again, and leaves a switch that is under way alone. */
  repeatActiveLang(): void;
  load(path: string, options: LoadOptions): Observable<Translation>;
  /** Has a scope loaded with each switch, until the returned function is called. */
  hold(scope: string, inline?: InlineLoader, alias?: string): () => void;
  /** Adds messages by their dotted keys, or replaces all of a language's. */
  write(lang: string, flat: Translation, merge: boolean): void;
  messagesOf(lang: string): MergedMessages;
  /** The messages of each language that has any. */
  all(): Map<string, Translation>;
  /** The languages to try for a key that a language lacks. */
  fallbacksOf(lang: string): readonly string[];
  /** Whether the store's own API shows a scope's messages through the transpiler too. */
  isTranspiled(scope: string): boolean;
  /** Called once the store's own API is in use. */
  wake(): void;
  /** The same, but it starts no request until the current task is over. */
  wakeSoon(): void;
}

/** What a backend needs of its service. */
export interface BackendOwner {
  readonly config: ServiceConfig;
  readonly loader: TranslocoLoader | null;
  readonly interceptor: TranslocoInterceptor;
  readonly strategy: TranslocoFallbackStrategy;
  readonly active: BehaviorSubject<string>;
  readonly events: Subject<TranslocoEvents>;
  /** The language that serves missing keys, if `useFallbackTranslation` asks for one. */
  missingLang(): string | undefined;
  isLang(tag: string): boolean;
  aliasOf(scope: string): string;
  /** Makes a language the active one now, and tells everybody. */
  announce(lang: string): void;
  /** The service's own methods, which a subclass or a spy may have replaced. */
  setActiveLang(lang: string): void;
  load(path: string, options?: LoadOptions): Observable<Translation>;
  setTranslation(translation: Translation, path: string): void;
}
