import { computed, inject, Injectable, type Signal, untracked } from '@angular/core';
import { internalBrowserLanguage, internalRouteLayer, type Layer } from 'ngx-i18n-store';
import { filter, forkJoin, map, merge, type Observable, of } from 'rxjs';
import { TranslateCompiler } from '../plugins/translate-compiler';
import { TranslateLoader } from '../plugins/translate-loader';
import { compileTree, compileValue } from '../store/compile-tree';
import { isStandalone } from '../store/standalone-store';
import type {
  FallbackLangChangeEvent,
  LangChangeEvent,
  TranslationChangeEvent,
} from '../store/translate-events';
import { TranslateStore } from '../store/translate-store';
import { branchOf } from '../trees/merge-deep';
import type {
  InterpolatableTranslationObject,
  InterpolationParameters,
  Language,
  StrictTranslation,
  Translation,
  TranslationObject,
} from '../trees/translation';
import { configuredSwitcher } from './configured-switcher';
import { connectChild, connectRoot } from './connect-service';
import { TRANSLATE_SERVICE_CONFIG } from './service-config';
import { standaloneSwitcher } from './standalone-switcher';
import type { Loaded, Switcher } from './switcher';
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
  handle(params: MissingTranslationHandlerParams): string {
    return params.key;
  }
}

/**
 * ngx-translate's service, on the store.
 *
 * @example
 * const translate = inject(TranslateService);
 * translate.use('de').subscribe(() => console.log(translate.instant('shop.title')));
 */
@Injectable()
export class TranslateService extends TranslateReader {
  currentLoader = inject(TranslateLoader);
  compiler = inject(TranslateCompiler);
  readonly missingTranslationHandler = inject(MissingTranslationHandler);
  /** Whether any dictionary is loading. */
  readonly isLoading: Signal<boolean> = this.store.internalStore.loading;
  readonly fallbackLang: Signal<Language | null> = computed(() => this.getFallbackLang());
  readonly fallbackLangs: Signal<readonly Language[]> = computed(() => this.getFallbackLangs());
  readonly internalLayer: Layer;

  private readonly options = inject(TRANSLATE_SERVICE_CONFIG, { optional: true }) ?? {};
  private readonly parentService: TranslateService | null;
  protected readonly switcher: Switcher;

  constructor() {
    super();
    const { options, store } = this;
    const standalone = isStandalone(store.internalStore);
    const isRoot = !!inject(TranslateStore, { self: true, optional: true });
    const above = { skipSelf: true, optional: true };
    const outer = (!isRoot && inject(internalRouteLayer, above)) || store.internalStore.layer();
    this.parentService = isRoot ? null : inject(TranslateService, above);
    this.switcher = standalone
      ? standaloneSwitcher(store, this, options)
      : configuredSwitcher(store);
    if (isRoot) {
      const hasHandler = !(
        this.missingTranslationHandler instanceof DefaultMissingTranslationHandler
      );
      connectRoot(store.internalStore, this, {
        use: (language) => this.use(language),
        handleMissing: hasHandler ? (key) => this.internalHandleMissing(key) : undefined,
      });
    }
    this.internalLayer = isRoot
      ? outer
      : connectChild(store.internalStore, this, options, this.parentService, outer);

    const { lang, langs = [], fallbackLang } = options;
    const fallbacks = options.fallbackLangs ?? (fallbackLang ? [fallbackLang] : undefined);
    this.addLangs(langs);
    if (isRoot && !standalone) {
      // The store is about to start, and loads these itself.
      if (lang) store.setCurrentLang(store.internalStore.require(lang), false);
      if (fallbacks) store.setFallbackLangs(fallbacks, false);
    } else {
      if (lang) this.use(lang);
      if (fallbacks) this.setFallbackLangs(fallbacks);
    }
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

  get onLangChange(): Observable<LangChangeEvent> {
    return this.store.onLangChange;
  }

  get onTranslationChange(): Observable<TranslationChangeEvent> {
    return this.store.onTranslationChange;
  }

  get onFallbackLangChange(): Observable<FallbackLangChangeEvent> {
    return this.store.onFallbackLangChange;
  }

  /** Emits whenever the text that is shown may have changed. */
  get onTranslationRefresh(): Observable<void> {
    const edits = this.onTranslationChange.pipe(
      filter(({ lang }) => this.store.getLookupLangs().includes(lang)),
    );
    return merge(edits, this.onLangChange, this.onFallbackLangChange).pipe(map(() => undefined));
  }

  /** Loads a language if need be, and shows it. Of several calls, the last wins. */
  use(lang: Language): Loaded {
    return untracked(() => this.switcher.use(lang));
  }

  getCurrentLang(): Language {
    return this.store.getCurrentLang();
  }

  /** The shown language, as a string. */
  get currentLang(): Language {
    return this.getCurrentLang();
  }

  /** Loads a language if need be, and tries it for the keys that the shown one lacks. */
  setFallbackLang(lang: Language): Loaded {
    return untracked(() => this.switcher.fallBackOn([lang])[0] as Loaded);
  }

  setFallbackLangs(langs: readonly Language[]): Observable<InterpolatableTranslationObject[]> {
    const loads = untracked(() => this.switcher.fallBackOn([...new Set(langs)]));
    return loads.length ? forkJoin(loads) : of([]);
  }

  getFallbackLang(): Language | null {
    return this.store.getFallbackLang();
  }

  getFallbackLangs(): readonly Language[] {
    return this.store.getFallbackLangs();
  }

  /** The languages that were added or have messages. */
  getLangs(): Language[] {
    return this.store.getLanguages() as Language[];
  }

  addLangs(languages: Language[]): void {
    this.store.addLanguages(languages);
  }

  /** The compiled root dictionary of a language. */
  getTranslations(lang: Language): InterpolatableTranslationObject {
    return this.store.getTranslations(lang);
  }

  /** Replaces the root dictionary of a language, or merges into it. */
  setTranslation(lang: Language, translations: Translation, shouldMerge = false): void {
    this.setCompiledTranslation(lang, compileTree(this.compiler, translations, lang), shouldMerge);
  }

  /** `setTranslation` without the compiler. */
  setCompiledTranslation(
    lang: Language,
    translations: InterpolatableTranslationObject,
    shouldMerge = false,
  ): void {
    this.store.setTranslations(lang, translations, shouldMerge || !!this.options.extend);
  }

  /** Sets the message or the subtree of one key. */
  set(key: string, translation: string | TranslationObject, lang?: Language): void {
    const language = lang ?? untracked(() => this.getCurrentLang());
    const value = untracked(() => compileValue(this.compiler, translation, language));
    this.store.setTranslations(language, branchOf(key, value) as Translation, true);
  }

  /** Fetches the root dictionary of a language again. */
  reloadLang(lang: Language): Loaded {
    return untracked(() => this.switcher.reload(lang));
  }

  /** Drops the root dictionary of a language, so that its next use fetches it. */
  resetLang(lang: Language): void {
    this.switcher.reset(lang);
  }

  /** `resetLang`, which also ends the language's loads and takes it off `getLangs()`. */
  deleteLanguage(lang: Language): void {
    untracked(() => this.switcher.cancel(lang));
    this.resetLang(lang);
    this.store.removeLanguages([lang]);
  }

  /** The service above a child; `null` for one that has its own store. */
  getParent(): TranslateService | null {
    return this.parentService;
  }

  getRoot(): TranslateService {
    return this.parentService?.getRoot() ?? this;
  }

  protected internalHandleMissing(key: string, params?: InterpolationParameters): Translation {
    return this.missingTranslationHandler.handle({
      key,
      translateService: this,
      ...(params === undefined ? {} : { interpolateParams: params }),
    });
  }

  /** @deprecated Use `getLangs()`. */
  get langs(): Language[] {
    return this.getLangs();
  }

  /** @deprecated Use `getFallbackLang()`. */
  get defaultLang(): Language {
    return this.getDefaultLang();
  }

  /** @deprecated Use `getFallbackLang()`. */
  getDefaultLang(): Language {
    // Typed as in versions 15 and 16, although it is `null` until one is set.
    return this.getFallbackLang() as Language;
  }

  /** @deprecated Use `setFallbackLang()`. */
  setDefaultLang(lang: Language): Loaded {
    return this.setFallbackLang(lang);
  }

  /** @deprecated Use `onFallbackLangChange`. */
  get onDefaultLangChange(): Observable<FallbackLangChangeEvent> {
    return this.onFallbackLangChange;
  }
}
