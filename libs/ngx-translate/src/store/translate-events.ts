import type { Language, Translation } from '../trees/translation';

/** A language is now shown. */
export interface LangChangeEvent {
  lang: Language;
  translations: Translation;
}

/** The messages of a language have changed. */
export type TranslationChangeEvent = LangChangeEvent;

/** The fallback has changed. */
export interface FallbackLangChangeEvent extends LangChangeEvent {
  /** All the fallback languages, unless there is exactly one. */
  langs?: readonly Language[];
}

/** @deprecated Use `FallbackLangChangeEvent`. */
export type DefaultLangChangeEvent = FallbackLangChangeEvent;
