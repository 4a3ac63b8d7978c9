import { computed, Injectable, type Signal, signal, untracked } from '@angular/core';
import { internalInAnyContext, type InternalStore, internalWatchStore } from 'ngx-i18n-store';
import type { FlatDictionary } from 'ngx-i18n-store/messages';
import { type Observable, Subject } from 'rxjs';
import { overlay } from '../trees/merge-deep';
import type {
  InterpolatableTranslation,
  InterpolatableTranslationObject,
  Language,
} from '../trees/translation';
import { equals } from '../trees/equals';
import { getValue } from '../trees/get-value';
import { changedLanguages } from './changed-languages';
import { spell } from './spell';
import { isStandalone, takeStore } from './standalone-store';
import type {
  FallbackLangChangeEvent,
  LangChangeEvent,
  TranslationChangeEvent,
} from './translate-events';
import { forgetTree, treeOf } from './tree-dictionary';
import { writeTree } from './write-tree';

/** The store as ngx-translate shows it: trees and events. It keeps no language or text itself. */
@Injectable()
export class TranslateStore {
  /** Not for use by applications. */
  readonly internalStore: InternalStore = internalInAnyContext(takeStore);

  private readonly translationChanges = new Subject<TranslationChangeEvent>();
  private readonly langChanges = new Subject<LangChangeEvent>();
  private readonly fallbackChanges = new Subject<FallbackLangChangeEvent>();
  private readonly known = signal<readonly Language[]>(this.internalStore.config.languages ?? [], {
    equal: equals,
  });
  private readonly fallbacks = computed(() => this.internalStore.settings().fallbacks, {
    equal: equals,
  });
  /** Counts the changes of text that leave the store's dictionaries the same objects. */
  private readonly edits = signal(0);
  /** Unlike the store's `track`, it stays the same while no dictionary changes. */
  private readonly dictionaries = computed(() => this.internalStore.snapshot());
  /** The language that subscribers know of. A standalone store has none until one is used. */
  private readonly current = signal(
    isStandalone(this.internalStore) ? undefined : untracked(this.internalStore.language),
  );

  /**
   * Not for use by applications. `getLookupLangs`, which also notifies of each change of text. It
   * follows nothing else, so that an effect can read text and call `use()`.
   */
  readonly internalLookup: Signal<readonly Language[]> = computed(() => {
    this.trackText();
    return [...new Set(this.getLookupLangs())];
  });

  constructor() {
    const store = this.internalStore;
    internalWatchStore(store, (changes) => {
      for (const { language } of changes) {
        if (language) forgetTree(store.dictionary(language, null));
      }
      if (changes.some(({ messages, isGlobal }) => messages || isGlobal))
        this.edits.update((count) => count + 1);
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
    const language = spell(this.internalStore, lang);
    const before = extend && this.internalStore.dictionary(language, '');
    const merged = before ? overlay(treeOf(before), tree) : tree;
    if (!writeTree(this.internalStore, { language, scope: '' }, merged))
      untracked(() => this.translationChanges.next(this.eventFor(language)));
  }

  hasTranslationFor(lang: Language): boolean {
    return !!this.rootOf(lang);
  }

  deleteTranslations(lang: Language): void {
    untracked(() =>
      this.internalStore.forget({ language: spell(this.internalStore, lang), scope: '' }),
    );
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

  private trackText(): void {
    this.dictionaries();
    this.edits();
  }

  /** A language's root dictionary, reactively. */
  private rootOf(lang: Language): FlatDictionary | null | undefined {
    this.trackText();
    return this.internalStore.dictionary(spell(this.internalStore, lang), '');
  }

  private eventFor(lang: Language): LangChangeEvent {
    return { lang, translations: this.getTranslations(lang) };
  }
}
