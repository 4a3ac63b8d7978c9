import { computed, DestroyRef, inject, Injectable, type Signal, untracked } from '@angular/core';
import { internalBrowserLanguage } from 'ngx-i18n-store';
import {
  type DeepReadonly,
  type FallbackLangChangeEvent,
  internalBranchOf,
  internalCompileTree,
  internalCompileValue,
  internalConfiguredSwitcher,
  internalConnectRoot,
  internalIsStandalone,
  type InternalPlugins,
  type InterpolatableTranslationObject as Tree,
  type InterpolationParameters,
  type LangChangeEvent,
  type Language,
  type StrictTranslation,
  TranslateCompiler,
  TranslateLoader,
  type TranslateStore as LanguageView,
  type Translation,
  type TranslationObject,
} from 'ngx-i18n-store/ngx-translate';
import { filter, map, merge, type Observable, of, Subject } from 'rxjs';
import { createDictionaryLoads, type DictionaryLoads } from './dictionary-loads';
import { followParent } from './follow-parent';
import {
  configuredSwitch,
  type LanguageSwitch,
  standaloneSwitch,
  type SwitchOwner,
} from './language-switch';
import { RequestOrder } from './request-order';
import { TRANSLATE_SERVICE_CONFIG, type TranslateServiceConfig } from './service-config';
import { TranslateReader } from './translate-reader';

// The handler's types stand here because they and the service refer to one another.

/** What a `MissingTranslationHandler` is told. */
export interface MissingTranslationHandlerParams {
  key: string;
  translateService: TranslateService;
  interpolateParams?: object;
}

/** Decides what a key with no message gives. With `undefined`, it gives itself. */
export abstract class MissingTranslationHandler {
  abstract handle(
    params: MissingTranslationHandlerParams,
  ): StrictTranslation | Observable<StrictTranslation>;
}

/** The default handler: it gives the key. */
@Injectable()
export class DefaultMissingTranslationHandler implements MissingTranslationHandler {
  handle({ key }: MissingTranslationHandlerParams): string {
    return key;
  }
}

/**
 * The service of ngx-translate 18, on the store. Its own private members start with `internal`, so
 * that they clash with none of a subclass.
 *
 * @example
 * const translate = inject(TranslateService);
 * translate.use('de').subscribe(() => console.log(translate.currentLang()));
 */
@Injectable()
export class TranslateService extends TranslateReader {
  protected currentLoader = inject(TranslateLoader);
  protected compiler = inject(TranslateCompiler);
  protected missingTranslationHandler = inject(MissingTranslationHandler);
  protected readonly parent: TranslateService | null;
  protected _onLangChange = new Subject<LangChangeEvent>();
  protected _onFallbackLangChange = new Subject<FallbackLangChangeEvent>();

  private readonly internalView: LanguageView;
  private readonly internalLoads: DictionaryLoads;
  private readonly internalOrder: RequestOrder;
  /** A child has none. */
  private readonly internalSwitch?: LanguageSwitch;
  private readonly internalSignals = {
    current: computed(() => this.internalView.getCurrentLang() ?? null),
    fallback: computed(() => this.internalView.getFallbackLang()),
    fallbacks: computed(() => this.internalView.getFallbackLangs()),
    loading: computed(() => this.internalLoads.isLoading() || this.internalIsLoadingAbove()),
  };

  constructor() {
    super();
    const config = inject(TRANSLATE_SERVICE_CONFIG, { optional: true }) ?? { isRoot: true };
    const above = { skipSelf: true, optional: true };
    const plugins = this as unknown as InternalPlugins;
    this.parent = config.isRoot === false ? inject(TranslateService, above) : null;
    this.internalView = this.parent?.internalView ?? this.store.internalTakeView();
    this.internalLoads = createDictionaryLoads(this.store, plugins, config.retry);
    this.internalOrder = new RequestOrder(this.parent?.internalOrder);
    const owner: SwitchOwner = {
      messages: this.store,
      view: this.internalView,
      order: this.internalOrder,
      langChanges: this._onLangChange,
      fallbackChanges: this._onFallbackLangChange,
      need: (lang) => this.loadOrExtendLanguage(lang) ?? of(this.getTranslations(lang)),
    };
    inject(DestroyRef).onDestroy(() => {
      this._onLangChange.complete();
      this._onFallbackLangChange.complete();
    });

    if (this.parent) {
      followParent(owner, plugins, merge(this.onLangChange, this.onFallbackLangChange));
      return;
    }
    this.internalSwitch = this.internalIsAlone()
      ? standaloneSwitch(owner)
      : configuredSwitch(owner);
    if (this.internalView === this.store.internalView) this.internalConnect(plugins);
    this.internalStart(config);
  }

  /** The browser's language, such as `de`; `undefined` on the server. */
  static getBrowserLang(): Language | undefined {
    return this.getBrowserCultureLang()?.split(/[-_]/)[0];
  }

  /** The browser's language with its region, such as `de-CH`; `undefined` on the server. */
  static getBrowserCultureLang(): Language | undefined {
    return internalBrowserLanguage();
  }

  getBrowserLang(): Language | undefined {
    return TranslateService.getBrowserLang();
  }

  getBrowserCultureLang(): Language | undefined {
    return TranslateService.getBrowserCultureLang();
  }

  /** The shown language; `null` until one is used. */
  get currentLang(): Signal<Language | null> {
    return this.parent?.currentLang ?? this.internalSignals.current;
  }

  get fallbackLang(): Signal<Language | null> {
    return this.parent?.fallbackLang ?? this.internalSignals.fallback;
  }

  get fallbackLangs(): Signal<readonly Language[]> {
    return this.parent?.fallbackLangs ?? this.internalSignals.fallbacks;
  }

  /** Whether this service or one above it is loading. */
  get isLoading(): Signal<boolean> {
    return this.internalSignals.loading;
  }

  get onLangChange(): Observable<LangChangeEvent> {
    return this.parent?.onLangChange ?? this._onLangChange.asObservable();
  }

  get onFallbackLangChange(): Observable<FallbackLangChangeEvent> {
    return this.parent?.onFallbackLangChange ?? this._onFallbackLangChange.asObservable();
  }

  /** Emits whenever the text that is shown may have changed. */
  get onTranslationRefresh(): Observable<void> {
    const isShown = (lang: Language): boolean => this.internalView.getLookupLangs().includes(lang);
    return merge(
      this.onTranslationChange.pipe(filter(({ lang }) => isShown(lang))),
      this.onLangChange,
      this.onFallbackLangChange,
      this.parent?.onTranslationRefresh ?? [],
    ).pipe(map(() => undefined));
  }

  /** Loads a language if need be, and shows it. Of several calls, the last wins. */
  use(lang: Language): Observable<Tree> {
    if (this.parent) return this.parent.use(lang);
    return untracked(() => (this.internalSwitch as LanguageSwitch).use(lang));
  }

  getCurrentLang(): Language | null {
    return this.parent ? this.parent.getCurrentLang() : this.internalSignals.current();
  }

  /** Loads a language if need be, and tries it for the keys that the shown one lacks. */
  setFallbackLang(lang: Language): Observable<Tree> {
    if (this.parent) return this.parent.setFallbackLang(lang);
    return this.setFallbackLangs([lang]).pipe(map(([tree]) => tree as Tree));
  }

  /** The same for several languages, in order. */
  setFallbackLangs(langs: readonly Language[]): Observable<Tree[]> {
    if (this.parent) return this.parent.setFallbackLangs(langs);
    return untracked(() => (this.internalSwitch as LanguageSwitch).fallBackOn([...new Set(langs)]));
  }

  getFallbackLang(): Language | null {
    return this.parent ? this.parent.getFallbackLang() : this.internalSignals.fallback();
  }

  getFallbackLangs(): readonly Language[] {
    return this.fallbackLangs();
  }

  /** The languages that were added to this service, or that it has messages in. */
  getLangs(): readonly Language[] {
    return this.store.getLanguages();
  }

  addLangs(languages: Language[]): void {
    this.store.addLanguages(languages);
  }

  /** This service's own compiled messages. */
  getTranslations(lang: Language): DeepReadonly<Tree> {
    return this.store.getTranslations(lang);
  }

  /** Replaces this service's messages in a language, or merges into them. */
  setTranslation(lang: Language, translations: TranslationObject, shouldMerge = false): void {
    const tree = internalCompileTree(this.compiler, translations, lang);
    this.store.setTranslations(lang, tree, shouldMerge);
  }

  /** `setTranslation` without the compiler. */
  setCompiledTranslation(lang: Language, translations: Tree, shouldMerge = false): void {
    this.store.setTranslations(lang, translations, shouldMerge);
  }

  /** Sets the message or the subtree of one key. */
  set(key: string, translation: string | TranslationObject, lang?: Language): void {
    const language = lang ?? untracked(() => this.getCurrentLang() as Language);
    const value = untracked(() => internalCompileValue(this.compiler, translation, language));
    this.store.setTranslations(language, internalBranchOf(key, value) as Tree, true);
  }

  /** Fetches this service's messages in a language again. */
  reloadLang(lang: Language): Observable<Tree> {
    return untracked(() => {
      if (!this.parent && !this.internalIsAlone())
        return internalConfiguredSwitcher(this.internalView).reload(lang);
      this.resetLang(lang);
      return this.loadAndCompileTranslations(lang);
    });
  }

  /** Drops this service's messages in a language, so that its next use fetches them. */
  resetLang(lang: Language): void {
    this.internalLoads.release(lang);
    this.store.deleteTranslations(lang);
  }

  /** `resetLang`, which also ends the language's loads and takes it off `getLangs()`. */
  deleteLanguage(lang: Language): void {
    this.internalOrder.noteDeletion(lang);
    untracked(() => this.internalLoads.cancel(lang));
  }

  /** The service above a child; `null` for a root. */
  getParent(): TranslateService | null {
    return this.parent;
  }

  getRoot(): TranslateService {
    return this.parent?.getRoot() ?? this;
  }

  protected get isRoot(): boolean {
    return !this.parent;
  }

  protected getMissingTranslationHandler(): MissingTranslationHandler {
    return this.missingTranslationHandler;
  }

  protected loadOrExtendLanguage(lang: Language): Observable<Tree> | undefined {
    const tree = untracked(() => this.store.getTranslations(lang) as Tree | undefined);
    return tree ? of(tree) : this.loadAndCompileTranslations(lang);
  }

  protected loadAndCompileTranslations(lang: Language): Observable<Tree> {
    return this.internalLoads.load(lang);
  }

  protected internalHandleMissing(key: string, params?: InterpolationParameters): Translation {
    const given = params === undefined ? {} : { interpolateParams: params };
    return this.getMissingTranslationHandler().handle({ key, translateService: this, ...given });
  }

  protected internalAwaited(only?: Language): () => Observable<unknown>[] {
    const control = this.getRoot().internalSwitch;
    const language = only ?? control?.requested() ?? this.getCurrentLang();
    const switching = untracked(() => control?.awaited());
    return () => {
      const languages = [language ?? [], only ? [] : this.getFallbackLangs()].flat();
      const loads = this.internalLineage().flatMap(({ internalLoads }) =>
        languages.flatMap((lang) => internalLoads.pending(lang) ?? []),
      );
      return switching ? [switching, ...loads] : loads;
    };
  }

  protected internalFallbacks(): readonly Language[] {
    return this.internalIsAlone() ? this.getFallbackLangs() : this.store.internalStore.chain();
  }

  private internalConnect(plugins: InternalPlugins): void {
    const hasHandler = !(
      this.missingTranslationHandler instanceof DefaultMissingTranslationHandler
    );
    internalConnectRoot(this.store.internalStore, plugins, {
      use: (language) => this.use(language),
      handleMissing: hasHandler ? (key) => this.internalHandleMissing(key) : undefined,
    });
  }

  private internalIsAlone(): boolean {
    return internalIsStandalone(this.internalView.internalStore);
  }

  private internalIsLoadingAbove(): boolean {
    if (this.parent) return this.parent.isLoading();
    return !this.internalIsAlone() && this.store.internalStore.loading();
  }

  private internalStart({
    lang,
    langs,
    fallbackLang,
    fallbackLangs,
  }: TranslateServiceConfig): void {
    const { internalView: view, internalStore: store } = this.store;
    if (langs?.length) this.addLangs(langs);
    if (this.internalIsAlone()) {
      if (lang) this.use(lang);
      if (fallbackLangs) this.setFallbackLangs(fallbackLangs);
      else if (fallbackLang) this.setFallbackLang(fallbackLang);
      return;
    }
    // The store is about to start, and loads these itself.
    const fallbacks = fallbackLangs ?? (fallbackLang ? [fallbackLang] : undefined);
    if (lang) view.setCurrentLang(store.require(lang), false);
    if (fallbacks) view.setFallbackLangs(fallbacks, false);
  }
}
