/** It is untyped wherever Transloco's own types are, because code written for those has to compile. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Untyped = any;

/** An object that is used as a map. */
export type HashMap<T = Untyped> = Record<string, T>;

/** A dictionary. */
export type Translation = HashMap;

/** One key or several. */
export type TranslateParams = string | string[];

/** Keys, or params by key. */
export type TranslateObjectParams = TranslateParams | HashMap | Map<string, HashMap>;

/** A language with a name for people. */
export interface LangDefinition {
  id: string;
  label: string;
}

/** The languages on offer. */
export type AvailableLangs = string[] | LangDefinition[];

/** The options of `setTranslation` and `setTranslationKey`. */
export interface SetTranslationOptions {
  lang?: string;
  /** With `false`, the language's other messages are dropped. */
  merge?: boolean;
  /** With `false`, templates are not told. */
  emitChange?: boolean;
}

/** By language, a function that imports a scope's dictionary. */
export type InlineLoader = HashMap<() => Promise<Translation>>;

/** A scope with options. */
export interface ProviderScope {
  scope: string;
  loader?: InlineLoader;
  /** The prefix of its keys. The default is its name in camel case. */
  alias?: string;
}

/** A scope's name, or a scope with options. */
export type TranslocoScope = ProviderScope | string | undefined;

/** The options of `load`. */
export interface LoadOptions {
  /** The languages to try if it fails, in place of the fallback strategy's. */
  fallbackLangs?: string[] | null;
  /** How many of those have been tried. */
  failedCounter?: number;
  /** Its names are whole paths, such as `shop/de`. */
  inlineLoader?: InlineLoader;
}

/** A dictionary has arrived. */
export interface LoadedEvent {
  type: 'translationLoadSuccess';
  /** Whether it stands in for one that failed. */
  wasFailure: boolean;
  payload: { scope: string | null; langName: string };
}

/** A dictionary has failed to load. */
export interface FailedEvent {
  type: 'translationLoadFailure';
  payload: LoadedEvent['payload'];
}

/** The active language has been set. */
export interface LangChangedEvent {
  type: 'langChanged';
  payload: LoadedEvent['payload'];
}

/** What `events$` emits. */
export type TranslocoEvents = LoadedEvent | FailedEvent | LangChangedEvent;
