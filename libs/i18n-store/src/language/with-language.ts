import { computed, inject, type Signal, signal, type WritableSignal } from '@angular/core';
import {
  type EmptyFeatureResult,
  type SignalStoreFeature,
  signalStoreFeature,
  type,
  withProps,
  withState,
} from '@ngrx/signals';
import {
  languageDirection,
  internalLanguageLineage as languageLineage,
  matchLanguage,
  internalSameLanguage as sameLanguage,
} from 'ngx-i18n-store/messages';
import { storeError } from '../errors/store-error';
import { I18N_CONFIG } from '../store/i18n-config';
import type { SeamsFeature } from '../store/with-seams';

interface LanguageState {
  language: string;
  pendingLanguage: string | null;
}

interface Added extends EmptyFeatureResult {
  state: LanguageState;
  props: {
    /**
     * The languages that can be shown or fetched; `undefined` for any. Like `fallbacks` it is a
     * setting and no slice, since each slice slows every patch. Who sets either must patch the state.
     */
    listed: WritableSignal<readonly string[] | undefined>;
    fallbacks: WritableSignal<readonly string[]>;
    direction: Signal<'ltr' | 'rtl'>;
    /** The languages that a lookup tries, in order. */
    chain: Signal<string[]>;
    /** The chains of the shown and the pending language: what is worth loading. */
    wanted: Signal<string[]>;
    /** A language, its parents, and then the fallbacks: by default the store's. */
    chainOf(language: string, fallbacks?: readonly string[]): string[];
    /** The language that serves a tag, spelt as the application spells it. */
    match(tag: string): string | undefined;
    /** The same, but it throws if there is none. */
    require(tag: string): string;
  };
}

export type LanguageFeature = SeamsFeature & Added;

export function withLanguage(): SignalStoreFeature<SeamsFeature, Added> {
  return signalStoreFeature(
    type<SeamsFeature>(),
    withState((): LanguageState => {
      const { defaultLanguage = 'en', languages } = inject(I18N_CONFIG);
      return {
        language: matchLanguage(defaultLanguage, languages) ?? languages?.[0] ?? defaultLanguage,
        pendingLanguage: null,
      };
    }),
    withProps((store) => {
      const { languages, fallbackLanguages: given } = store.config;
      const listed = signal(languages);
      const spellings = [...(given ?? []), store.language()];
      const fallbacks = signal<readonly string[]>(given?.length === 0 ? [] : [...spellings]);

      function match(tag: string): string | undefined {
        const language = matchLanguage(tag, listed());
        if (!language || listed()) return language;
        // With no list, the first spelling of a tag stands for all of them.
        const known = spellings.find((spelling) => sameLanguage(spelling, language));
        if (!known) spellings.push(language);
        return known ?? language;
      }

      function chainOf(language: string, last = fallbacks()): string[] {
        const others = [...languageLineage(language, listed()), ...last];
        return [...new Set([language, ...others.flatMap((tag) => match(tag) ?? [])])];
      }

      return {
        listed,
        fallbacks,
        match,
        chainOf,
        require(tag: string): string {
          const language = match(tag);
          if (!language)
            throw storeError('unsupported-language', `The language "${tag}" is not on offer`);
          return language;
        },
        chain: computed(() => chainOf(store.language())),
        wanted: computed(() =>
          [store.language(), store.pendingLanguage()].flatMap((tag) => (tag ? chainOf(tag) : [])),
        ),
        direction: computed(() => languageDirection(store.language())),
      };
    }),
  );
}
