// All that features and the other entry points may use of the core.

// `HttpClient` comes first, for the reason that the router does in the package's index.
export { defaultUrl, encodePath } from './loading/default-loader';

export type {
  CompileRequest,
  I18nHook,
  I18nHooks,
  SwitchRequest,
  TranslateRequest,
} from './contract/hooks';
export { I18N_CONFIG, type I18nConfig } from './contract/i18n-config';
export type {
  I18nFeature,
  I18nFeatureDefinition,
  I18nFeatureTools,
  I18nPhase,
} from './contract/i18n-feature';
export type { Checked, I18nTypes, MessageKey, ParamsOf } from './contract/i18n-types';
export type { FoundMessage, Layer, TranslateOptions } from './contract/layer';
export { type LoadError, loadId, type LoadStatus } from './contract/load';
export { type Answer, type Loader, type LoadRequest, type MarkedLoader } from './contract/loader';
export type { Scope, ScopeDefinition } from './contract/scope';
export { describe } from './contract/store-error';
export type {
  PrefixedTranslateFunction,
  Translatable,
  TranslateArguments,
  TranslateFunction,
  Unchecked,
} from './contract/translate-function';

export { createI18nFeature } from './features/create-i18n-feature';
export { contain, quietly } from './features/contain';
export { installFeatures, mapTag } from './features/install-features';

export { callLoader } from './loading/call-loader';
export { combinedStatus } from './loading/combined-status';
export { canPass, failIfAbsent, type Failure, loadFailure } from './loading/failure';
export { getJson, requireObject } from './loading/get-json';
export { LOADER_MEMORY } from './loading/loader-memory';
export { toDictionary, tryLoad } from './loading/try-load';
export { keySources } from './lookup/key-sources';

export { declineRequest } from './server/decline-request';

export { compileWithFeatures } from './store/compile-with-features';
export type { I18nState } from './store/i18n-state';
export { I18nStore } from './store/i18n-store';
export { COMPONENT_LAYER, injectLayer, ROUTE_LAYER } from './store/inject-layer';
export { InternalStore } from './store/internal-store';
export { provideI18nStore } from './store/provide-i18n-store';
export { rereadText } from './store/reread-text';
export { resetStore } from './store/reset-store';
export { useScopes } from './store/use-scopes';
export { watchStore } from './store/watch-store';
