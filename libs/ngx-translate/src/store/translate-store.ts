import { computed, inject, Injectable, signal, untracked } from '@angular/core';
import { I18nStore, type InternalStore, internalWatchStore } from 'ngx-i18n-store';
import { type FlatDictionary, internalSameLanguage as sameLanguage } from 'ngx-i18n-store/messages';
import { type Observable, Subject } from 'rxjs';
import { mergeDeep } from '../trees/merge-deep';
import type {
  InterpolatableTranslation,
  InterpolatableTranslationObject,
  Language,
} from '../trees/translation';
import { getValue } from '../trees/get-value';
import { changedLanguages } from './changed-languages';
import { createStore, isStandalone } from './standalone-store';
import type {
  FallbackLangChangeEvent,
  LangChangeEvent,
  TranslationChangeEvent,
} from './translate-events';
import { forgetTree, TreeDictionary, treeOf } from './tree-dictionary';

/** The store as ngx-translate shows it: trees and events. It keeps no language or text itself. */
@Injectable()
export class TranslateStore {
  /** Not for use by applications. */
  readonly internalStore =
    (inject(I18nStore, { self: true, optional: true }) as unknown as InternalStore | null) ??
    createStore();

  private readonly translationChanges = new Subject<TranslationChangeEvent>();
  private readonly langChanges = new Subject<LangChangeEvent>();
  private readonly fallbackChanges = new Subject<FallbackLangChangeEvent>();
  private readonly known = signal<readonly Language[]>(this.internalStore.config.languages ?? []);
  private readonly fallbacks = computed(() => this.internalStore.settings().fallbacks);
  /** The language that subscribers know of. A standalone store has none until one is used. */
  private readonly current = signal(
    isStandalone(this.internalStore) ? undefined : untracked(this.internalStore.language),
  );

  constructor() {
    const store = this.internalStore;
    internalWatchStore(store, (changes) => {
      for (const { language } of changes) {
        if (language) forgetTree(store.dictionary(language, null));
      }
      for (const lang of changedLanguages(changes)) {
        if (this.hasTranslationFor(lang)) this.addLanguages([lang]);
        this.translationChanges.next(this.eventFor(lang));
      }
      if (!isStandalone(store) && this.current() !== store.language()) {
        this.current.set(store.language());
        this.langChanges.next(this.eventFor(store.language()));
      }
    });
  }

  get onTranslationChange(): Observable<TranslationChangeEvent> {
    return this.translationChanges.asObservable();
  }

  get onLangChange(): Observable<LangChangeEvent> {
    return this.langChanges.asObservable();
  }

  get onFallbackLangChange(): Observable<FallbackLangChangeEvent> {
    return this.fallbackChanges.asObservable();
  }

  getTranslations(language: Language): InterpolatableTranslationObject {
    const root = this.rootOf(language);
    return (root ? treeOf(root) : undefined) as InterpolatableTranslationObject;
  }

  setTranslations(lang: Language, tree: InterpolatableTranslationObject, extend: boolean): void {
    untracked(() => {
      const before = extend && this.getTranslations(lang);
      const dictionary = new TreeDictionary(before ? mergeDeep(before, tree) : tree);
      this.internalStore.record({
        language: this.spell(lang),
        scope: '',
        status: 'loaded',
        dictionary,
      });
    });
  }

  hasTranslationFor(lang: Language): boolean {
    return !!this.rootOf(lang);
  }

  deleteTranslations(lang: Language): void {
    untracked(() => this.internalStore.forget({ language: this.spell(lang), scope: '' }));
  }

  /** The compiled value of a key in the root dictionary of the language, or of a fallback. */
  getTranslation(key: string): InterpolatableTranslation {
    return this.getLookupLangs()
      .map((lang) => this.getTranslationValue(lang, key))
      .find((value) => value !== undefined && value !== null);
  }

  getTranslationValue(lang: Language, key: string): InterpolatableTranslation {
    return getValue(this.getTranslations(lang), key) as InterpolatableTranslation;
  }

  getLanguages(): readonly Language[] {
    return this.known();
  }

  addLanguages(languages: readonly Language[]): void {
    untracked(() => this.known.update((known) => [...new Set([...known, ...languages])]));
  }

  removeLanguages(languages: readonly Language[]): void {
    untracked(() => this.known.update((known) => known.filter((tag) => !languages.includes(tag))));
  }

  getCurrentLang(): Language {
    const store = this.internalStore;
    return isStandalone(store) ? (this.current() as Language) : store.language();
  }

  setCurrentLang(lang: Language, emitChange = true): void {
    untracked(() => {
      const store = this.internalStore;
      this.current.set(lang);
      if (lang) {
        store.update(() => {
          store.configure({ pending: null });
          store.show(lang);
        });
      }
      if (emitChange) this.langChanges.next(this.eventFor(lang));
    });
  }

  getFallbackLang(): Language | null {
    return this.getFallbackLangs()[0] ?? null;
  }

  getFallbackLangs(): readonly Language[] {
    return this.fallbacks();
  }

  setFallbackLang(lang: Language, emitChange = true): void {
    this.setFallbackLangs([lang], emitChange);
  }

  setFallbackLangs(langs: readonly Language[], emitChange = true): void {
    untracked(() => {
      this.internalStore.configure({ fallbacks: langs });
      const event = this.eventFor(langs[0] ?? '');
      if (emitChange) this.fallbackChanges.next(langs.length === 1 ? event : { ...event, langs });
    });
  }

  /** The languages that a lookup tries, in order. */
  getLookupLangs(): readonly Language[] {
    const store = this.internalStore;
    return isStandalone(store) ? [this.getCurrentLang(), ...this.fallbacks()] : store.chain();
  }

  /** A language's root dictionary, reactively. */
  private rootOf(lang: Language): FlatDictionary | null | undefined {
    this.internalStore.track();
    return this.internalStore.dictionary(this.spell(lang), '');
  }

  private eventFor(lang: Language): LangChangeEvent {
    return { lang, translations: this.getTranslations(lang) };
  }

  /** A configured store files `pt-br` under `pt_BR`, if that is how the application lists it. */
  private spell(lang: Language): Language {
    const match = isStandalone(this.internalStore) ? lang : this.internalStore.match(lang);
    return match && sameLanguage(match, lang) ? match : lang;
  }
}
