// The router comes first: a bundler then puts this package's own modules side by side, where they compress better.
export { provideWithTranslations } from './routing/provide-with-translations';
export {
  withTranslatedTitles,
  type TranslatedTitlesOptions,
} from './routing/with-translated-titles';

export { provideEarlyRouteCode } from './routing/provide-early-route-code';

export { I18nError } from 'ngx-i18n-store/messages';
export type { Dictionary, MessageParams } from 'ngx-i18n-store/messages';

export { I18nStore, provideI18nStore } from './core';
export type {
  I18nConfig,
  I18nState,
  LoadError,
  Loader,
  LoadRequest,
  LoadStatus,
  Scope,
  ScopeDefinition,
} from './core';

export { createI18nFeature } from './core';
export type {
  CompileRequest,
  FoundMessage,
  I18nFeature,
  I18nFeatureDefinition,
  I18nFeatureTools,
  I18nHook,
  I18nHooks,
  I18nPhase,
  Layer,
  SwitchRequest,
  TranslateRequest,
} from './core';

export { provideTranslations } from './view/provide-translations';
export type { TranslateOptions } from './core';
export { injectTranslate } from './view/inject-translate';
export { translate, type TranslateSignalOptions } from './view/translate';
export { TranslateDirective } from './view/translate-directive';
export { TranslatePipe } from './view/translate-pipe';
export { translateTree, type TextTree } from './view/translate-tree';

export { withErrorReporter } from './reports/with-error-reporter';
export {
  highlightMissing,
  withMissingHandler,
  type MissingHandler,
} from './reports/with-missing-handler';

export { loaderWithBackup } from './loaders/backup-loader';
export { httpLoader, type HttpLoaderOptions } from './loaders/http-loader';
export { inlineLoader } from './loaders/inline-loader';
export {
  manifestLoader,
  type Manifest,
  type ManifestLoaderOptions,
} from './loaders/manifest-loader';
export {
  mergedLoader,
  type DictionaryPart,
  type MergedLoaderOptions,
} from './loaders/merged-loader';
export { cachedLoader, type CachedLoaderOptions } from './loaders/stored/cached-loader';
export { injectTranslationsReset } from './loaders/stored/inject-translations-reset';
export { syncLoader, type SyncLoaderOptions } from './loaders/stored/sync-loader';

export { acceptLanguageSource } from './choice/accept-language-source';
export { browserSource } from './choice/browser-source';
export { cookieSource, type CookieSourceOptions } from './choice/cookie-source';
export { customSource } from './choice/custom-source';
export { injectLanguageOptions, type LanguageOption } from './choice/inject-language-options';
export type { LanguageSource, LanguageSourceFactory } from './choice/language-source';
export { storageSource, type StorageSourceOptions } from './choice/storage-source';
export { urlSource } from './choice/url-source';
export {
  withLanguageChangeHandler,
  type LanguageChangeHandler,
} from './choice/with-language-change-handler';
export {
  mapLanguages,
  withLanguageGuards,
  type LanguageGuard,
} from './choice/with-language-guards';
export { withLanguageSources } from './choice/with-language-sources';

export { languageGuard } from './routing/url/guard/language-guard';
export type { TranslatedPaths } from './routing/url/paths/path-translator';
export { withTranslatedPaths } from './routing/url/paths/with-translated-paths';
export { withAlternateLinks, type AlternateLinksOptions } from './routing/url/with-alternate-links';
export type { LanguageInUrlOptions } from './routing/url/url-options';
export { withLanguageInUrl } from './routing/url/with-language-in-url';

export {
  provideSharedDictionaries,
  type SharedDictionariesOptions,
} from './server/provide-shared-dictionaries';
export { injectLanguageChanged } from './server/inject-language-changed';
export { withServerRendering, type ServerRenderingOptions } from './server/with-server-rendering';

export { CurrencyPipe, DatePipe, DecimalPipe, PercentPipe } from './intl/angular-pipes';
export { withFormats, type FormatsOptions, type RelativeTimeOptions } from './intl/format-options';
export {
  IntlCurrencyPipe,
  IntlDatePipe,
  IntlListPipe,
  IntlNumberPipe,
  IntlPercentPipe,
  IntlRelativeTimePipe,
  IntlTimePipe,
} from './intl/intl-pipes';
export {
  intlCurrency,
  intlDate,
  intlList,
  intlNumber,
  intlPercent,
  intlRelativeTime,
  intlTime,
} from './intl/intl-signals';
export { withAngularLocales } from './intl/with-angular-locales';
export { withIcu, type IcuFeatureOptions } from './intl/with-icu';

export { TranslateContent } from './view/rich-text/translate-content';
export { TranslateHtmlPipe } from './view/rich-text/translate-html-pipe';
export { TranslateRich } from './view/rich-text/translate-rich';
export { TranslateTag } from './view/rich-text/translate-tag';

export { enumItem, type EnumItem } from './translators/enum-item';
export type { Translator, TranslatorContext } from './translators/translator';
export { withTranslators } from './translators/with-translators';

export type { I18nTypes, MessageKey } from './core';
export { keyTemplate, KeyTemplatePipe, normalizeKey } from './view/keys/key-template';
export { keyParam, markKey, type KeyParam } from './view/keys/mark-key';
export { sameShape } from './view/keys/same-shape';
export type { TranslateFunction } from './core';

// For this package's other entry points only. Names that start with `internal` may change in any release.
export {
  combinedStatus as internalCombinedStatus,
  compileWithFeatures as internalCompile,
  I18N_CONFIG as internalConfig,
  injectLayer as internalInjectLayer,
  installFeatures as internalInstallFeatures,
  keySources as internalKeySources,
  InternalStore,
  useScopes as internalUseScopes,
  watchStore as internalWatchStore,
  ROUTE_LAYER as internalRouteLayer,
} from './core';
export { rootOnly as internalRootOnly } from './loaders/root-only';
export { fillUrlTemplate as internalFillUrlTemplate } from './loaders/fill-url-template';
export { watcherOf as internalWatcherOf } from './parts/watcher-of';
export { awaitedRoots as internalAwaitedRoots } from './bridge/awaited-roots';
export { browserLanguage as internalBrowserLanguage } from './bridge/browser-language';
export { LazyDictionary as InternalLazyDictionary } from './bridge/lazy-dictionary';
export {
  createOwnStore as internalCreateOwnStore,
  hasConfiguredStore as internalHasConfiguredStore,
  inAnyContext as internalInAnyContext,
} from './bridge/own-store';
export { scopeLoadingTest as internalScopeLoadingTest } from './bridge/scope-loading-test';
export { whenStore as internalWhenStore } from './bridge/when-store';
export {
  abandonSwitch as internalAbandonSwitch,
  needScopes as internalNeedScopes,
  prepareSwitch as internalPrepareSwitch,
} from './bridge/load-scopes';
export {
  defineMember as internalDefineMember,
  restoreArrays as internalRestoreArrays,
} from './bridge/tree-members';
