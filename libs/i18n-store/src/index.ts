export { I18nError } from 'ngx-i18n-store/messages';
export type { Dictionary, MessageParams } from 'ngx-i18n-store/messages';

export type { I18nConfig } from './store/i18n-config';
export type { I18nFeature } from './store/i18n-feature';
export { I18nStore, type I18nState } from './store/i18n-store';
export { provideI18nStore } from './store/provide-i18n-store';
export type { LoadError, LoadStatus } from './loading/load';
export type { Loader, LoadRequest } from './loading/loader';

export { provideTranslations } from './scopes/provide-translations';
export type { Scope, ScopeDefinition } from './scopes/scope';
export { provideWithTranslations } from './routing/provide-with-translations';
export {
  withTranslatedTitles,
  type TranslatedTitlesOptions,
} from './routing/with-translated-titles';

export type { TranslateOptions } from './lookup/layer';
export { injectTranslate } from './template/inject-translate';
export { translate, type TranslateSignalOptions } from './template/translate';
export { TranslateDirective } from './template/translate-directive';
export { TranslatePipe } from './template/translate-pipe';
export { translateTree, type TextTree } from './template/translate-tree';

export { withErrorReporter } from './errors/with-error-reporter';
export {
  highlightMissing,
  withMissingHandler,
  type MissingHandler,
} from './errors/with-missing-handler';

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
export { cachedLoader, type CachedLoaderOptions } from './storage/cached-loader';
export { injectTranslationsReset } from './storage/inject-translations-reset';
export { syncLoader, type SyncLoaderOptions } from './storage/sync-loader';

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

export { languageGuard } from './url/language-guard';
export { withAlternateLinks, type AlternateLinksOptions } from './url/with-alternate-links';
export { withLanguageInUrl, type LanguageInUrlOptions } from './url/with-language-in-url';

export {
  provideSharedDictionaries,
  type SharedDictionariesOptions,
} from './server/provide-shared-dictionaries';
export { withServerRendering } from './server/with-server-rendering';

export { CurrencyPipe, DatePipe, DecimalPipe, PercentPipe } from './formats/angular-pipes';
export {
  withFormats,
  type FormatsOptions,
  type RelativeTimeOptions,
} from './formats/format-options';
export {
  IntlCurrencyPipe,
  IntlDatePipe,
  IntlListPipe,
  IntlNumberPipe,
  IntlPercentPipe,
  IntlRelativeTimePipe,
  IntlTimePipe,
} from './formats/intl-pipes';
export {
  intlCurrency,
  intlDate,
  intlList,
  intlNumber,
  intlPercent,
  intlRelativeTime,
  intlTime,
} from './formats/intl-signals';
export { withAngularLocales } from './formats/with-angular-locales';
export { withIcu, type IcuFeatureOptions } from './formats/with-icu';

export { TranslateContent } from './rich-text/translate-content';
export { TranslateHtmlPipe } from './rich-text/translate-html-pipe';
export { TranslateRich } from './rich-text/translate-rich';
export { TranslateTag } from './rich-text/translate-tag';

export { enumItem, type EnumItem } from './translators/enum-item';
export type { Translator, TranslatorContext } from './translators/translator';
export { withTranslators } from './translators/with-translators';

export type { I18nTypes, MessageKey } from './keys/i18n-types';
export { keyTemplate, KeyTemplatePipe, normalizeKey } from './keys/key-template';
export { keyParam, markKey, type KeyParam } from './keys/mark-key';
export { sameShape } from './keys/same-shape';
export type { TranslateFunction } from './keys/translate-function';

// For this package's other entry points only. Names that start with `internal` may change in any release.
export {
  injectLayer as internalInjectLayer,
  ROUTE_LAYER as internalRouteLayer,
} from './lookup/inject-layer';
export { i18nFeature as internalFeature } from './store/i18n-feature';
export { InternalStore } from './store/internal-store';
export { I18N_CONFIG as internalConfig } from './store/i18n-config';
export { fillUrlTemplate as internalFillUrlTemplate } from './loaders/fill-url-template';
