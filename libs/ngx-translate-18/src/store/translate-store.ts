import {
  computed,
  DestroyRef,
  inject,
  Injectable,
  type Signal,
  signal,
  untracked,
} from '@angular/core';
import {
  internalRouteLayer,
  type InternalStore,
  internalWatchStore,
  type Layer,
} from 'ngx-i18n-store';
import {
  type DeepReadonly,
  equals,
  getValue,
  internalChangedLanguages,
  internalFindValue,
  internalOverlay,
  internalSpell,
  internalTreeOf,
  internalWriteTree,
  type InterpolatableTranslation,
  type InterpolatableTranslationObject as Tree,
  type Language,
  TranslateStore as LanguageView,
  type TranslationChangeEvent,
} from 'ngx-i18n-store/ngx-translate';
import { type Observable, Subject } from 'rxjs';
import { TRANSLATE_SERVICE_CONFIG } from '../service/service-config';
import { type ChildScope, isChildScope, takeChildScope } from './child-scope';

/** The messages of one service, as trees: the store's root dictionaries, or a child's own scope. */
@Injectable()
export class TranslateStore {
  /** Not for use by applications: the language and the fallbacks, which a root shares with its children. */
  readonly internalView: LanguageView;
  /** Not for use by applications. */
  readonly internalStore: InternalStore;
  /** Not for use by applications. A root has none. */
  readonly internalScope: ChildScope | undefined;
  /** Not for use by applications. */
  readonly internalLayer: Layer;

  private readonly known = signal<Language[]>([], { equal: equals });
  private readonly lastChange = signal<TranslationChangeEvent | null>(null);
  private readonly changes = new Subject<TranslationChangeEvent>();
  private readonly scope: string;
  private isViewTaken = false;

  readonly languages: Signal<Language[]> = this.known.asReadonly();
  readonly lastTranslationChange = this.lastChange.asReadonly();
  readonly translationChange$: Observable<TranslationChangeEvent> = this.changes.asObservable();
  readonly translations: Signal<Record<Language, Tree>> = computed(() => {
    this.internalView.internalLookup();
    const loads = untracked(() => this.internalStore.loads([this.scope]));
    return Object.fromEntries(
      loads.flatMap(({ language, dictionary }) =>
        dictionary ? [[language, internalTreeOf(dictionary)]] : [],
      ),
    );
  });

  constructor() {
    const above = { skipSelf: true, optional: true };
    const isChild = inject(TRANSLATE_SERVICE_CONFIG, { optional: true })?.isRoot === false;
    const parent = isChild ? inject(TranslateStore, above) : null;
    this.internalView = parent?.internalView ?? new LanguageView();
    const store = this.internalView.internalStore;
    this.internalStore = store;
    this.internalScope = parent?.internalView && takeChildScope(store);
    this.scope = this.internalScope?.name ?? '';
    this.internalLayer = this.scope
      ? store.layer([this.scope], inject(internalRouteLayer, above) ?? undefined)
      : store.layer();
    if (!this.scope) this.addLanguages([...(store.config.languages ?? [])]);

    const stop = internalWatchStore(store, (changes) => {
      const own = changes.filter(({ load }) => this.owns(load));
      for (const lang of internalChangedLanguages(own)) this.announce(lang);
    });
    inject(DestroyRef).onDestroy(() => {
      stop();
      this.changes.complete();
    });
  }

  getTranslations(language: Language): DeepReadonly<Tree> {
    this.internalView.internalLookup();
    return this.treeOf(language) as Tree;
  }

  setTranslations(lang: Language, translations: Tree, extend: boolean): void {
    const language = internalSpell(this.internalStore, lang);
    const before = extend && this.treeOf(language);
    const tree = before ? internalOverlay(before, translations) : translations;
    if (!internalWriteTree(this.internalStore, { language, scope: this.scope }, tree))
      untracked(() => this.announce(language));
  }

  hasTranslationFor(lang: Language): boolean {
    return this.getTranslations(lang) !== undefined;
  }

  deleteTranslations(lang: Language): void {
    untracked(() => {
      if (!this.hasTranslationFor(lang)) return;
      const language = internalSpell(this.internalStore, lang);
      this.internalStore.forget({ language, scope: this.scope });
      this.emit({ lang, translations: {} });
    });
  }

  getTranslationValue(language: Language, key: string): InterpolatableTranslation {
    return getValue(this.getTranslations(language), key) as InterpolatableTranslation;
  }

  getLanguages(): readonly Language[] {
    return this.languages();
  }

  addLanguages(langs: Language[]): void {
    this.known.update((known) => [...new Set([...known, ...langs])]);
  }

  removeLanguages(langs: Language[]): void {
    this.known.update((known) => known.filter((lang) => !langs.includes(lang)));
  }

  /**
   * Not for use by applications. The first service on these messages leads the store's language. As
   * in ngx-translate 18, any other shares the messages and has a language of its own.
   */
  internalTakeView(): LanguageView {
    if (this.isViewTaken) return new LanguageView();
    this.isViewTaken = true;
    return this.internalView;
  }

  /** Not for use by applications. For a root, it looks in the store's scopes too. */
  internalFind(key: string, language: Language): unknown {
    const [shown] = this.internalView.internalLookup();
    if (this.scope) return getValue(this.treeOf(language), key);
    const options = language === shown ? undefined : { language };
    return internalFindValue(this.internalStore, this.internalLayer, key, language, options);
  }

  private treeOf(lang: Language): Tree | undefined {
    const store = this.internalStore;
    const dictionary = store.dictionary(internalSpell(store, lang), this.scope);
    return dictionary ? internalTreeOf(dictionary) : undefined;
  }

  /** The store's own scopes count as the root's. */
  private owns(load?: { scope: string; status: string }): boolean {
    if (this.scope) return load?.scope === this.scope && load.status === 'loaded';
    return !isChildScope(load?.scope ?? '');
  }

  private announce(lang: Language): void {
    if (this.hasTranslationFor(lang)) this.addLanguages([lang]);
    this.emit({ lang, translations: this.getTranslations(lang) });
  }

  private emit(event: TranslationChangeEvent): void {
    this.lastChange.set(event);
    this.changes.next(event);
  }
}
