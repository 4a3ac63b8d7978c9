import { computed, DOCUMENT, inject, type Signal, signal } from '@angular/core';
import {
  languageDirection,
  internalLanguageLineage as languageLineage,
  matchLanguage,
  internalSameLanguage as sameLanguage,
} from 'ngx-i18n-store/messages';
import { unsupported } from '../contract/store-error';
import type { Door } from '../state/door';
import type { Writer } from '../state/writer';

export interface LanguageSettings {
  readonly shown: string;
  readonly pending: string | null;
  readonly defaultLanguage: string;
  /** The languages that can be shown or fetched; `undefined` for any. */
  readonly listed: readonly string[] | undefined;
  readonly fallbacks: readonly string[];
}

/** Owns the shown and the pending language, and knows which languages stand behind each. */
export interface Languages {
  settings(): LanguageSettings;
  /** The languages that a lookup tries, in order. */
  readonly chain: Signal<readonly string[]>;
  readonly direction: Signal<'ltr' | 'rtl'>;
  /** The chains of the shown and the pending language: what is worth loading. */
  wanted(): readonly string[];
  /** Changes the settings now, whatever is loaded. */
  configure(settings: Partial<LanguageSettings>): void;
  /** Makes a language the shown one now, and tells the document. */
  show(language: string): void;
  /** A language, its parents, and then the fallbacks: by default the store's. */
  chainOf(language: string, fallbacks?: readonly string[]): string[];
  /** The language that serves a tag, spelt as the application spells it. */
  match(tag: string): string | undefined;
  /** The same, but it throws if there is none. */
  require(tag: string): string;
}

export function sameList(a: readonly string[], b: readonly string[]): boolean {
  return a.join() === b.join();
}

export function createLanguages(store: Door & Writer): Languages {
  const { config } = store;
  const { defaultLanguage: named = 'en', languages: listed, fallbackLanguages } = config;
  const defaultLanguage = matchLanguage(named, listed) ?? listed?.[0] ?? named;
  const spellings = [...(fallbackLanguages ?? []), defaultLanguage];
  const html = inject(DOCUMENT).documentElement;
  const settings = signal<LanguageSettings>({
    shown: defaultLanguage,
    pending: null,
    defaultLanguage,
    listed,
    fallbacks: fallbackLanguages?.length === 0 ? [] : [...spellings],
  });

  function match(tag: string): string | undefined {
    const { listed } = settings();
    const language = matchLanguage(tag, listed);
    if (!language || listed) return language;
    // With no list, the first spelling of a tag stands for all of them.
    const known = spellings.find((spelling) => sameLanguage(spelling, language));
    if (!known) spellings.push(language);
    return known ?? language;
  }

  function chainOf(language: string, last = settings().fallbacks): string[] {
    const others = [...languageLineage(language, settings().listed), ...last];
    return [...new Set([language, ...others.flatMap((tag) => match(tag) ?? [])])];
  }

  function configure(changed: Partial<LanguageSettings>): void {
    store.update(() => {
      settings.set({ ...settings(), ...changed });
      store.note({});
    });
  }

  const chain = computed(() => chainOf(settings().shown), { equal: sameList });

  return {
    settings: () => settings(),
    direction: computed(() => languageDirection(settings().shown)),
    chain,
    chainOf,
    match,
    configure,

    wanted: computed(() => [...chain(), ...chainOf(settings().pending ?? settings().shown)]),

    require(tag) {
      const language = match(tag);
      if (!language) throw unsupported(tag);
      return language;
    },

    show(shown) {
      if (config.updateDocument !== false) {
        html.setAttribute('lang', shown.replaceAll('_', '-'));
        html.setAttribute('dir', languageDirection(shown));
      }
      configure({ shown });
    },
  };
}
