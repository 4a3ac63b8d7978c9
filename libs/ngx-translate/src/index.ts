export { ITranslateService } from './service/i-translate-service';
export {
  TRANSLATE_SERVICE_CONFIG,
  type TranslateRetryConfig,
  type TranslateServiceConfig,
} from './service/service-config';
export { TranslateService } from './service/translate-service';
export type {
  DefaultLangChangeEvent,
  FallbackLangChangeEvent,
  LangChangeEvent,
  TranslationChangeEvent,
} from './store/translate-events';
export { TranslateStore } from './store/translate-store';

export {
  provideMissingTranslationHandler,
  provideTranslateCompiler,
  provideTranslateLoader,
  provideTranslateParser,
  type TranslateProvider,
  type TranslateProviders,
} from './set-up/plugin-providers';
export {
  type ChildTranslateServiceConfig,
  defaultProviders,
  provideChildTranslateService,
  provideTranslateService,
  type RootTranslateServiceConfig,
} from './set-up/provide-translate-service';
export { TranslateModule, type TranslateModuleConfig } from './set-up/translate-module';

export { translate } from './template/translate';
export {
  TranslateBlockContext,
  TranslateBlockDirective,
} from './template/translate-block-directive';
export { TranslateDirective } from './template/translate-directive';
export { TranslatePipe } from './template/translate-pipe';
export { TranslateSlotDirective, TranslateSlotsComponent } from './template/translate-slots';

export {
  DefaultMissingTranslationHandler,
  MissingTranslationHandler,
  type MissingTranslationHandlerParams,
} from './service/translate-service';
export { TranslateCompiler, TranslateNoOpCompiler } from './plugins/translate-compiler';
export { TranslateLoader, TranslateNoOpLoader } from './plugins/translate-loader';
export { TranslateDefaultParser, TranslateParser } from './plugins/translate-parser';

export { equals } from './trees/equals';
export { getValue, setValue } from './trees/get-value';
export { insertValue, mergeDeep } from './trees/merge-deep';
export {
  _,
  type DeepReadonly,
  type InterpolatableTranslation,
  type InterpolatableTranslationObject,
  type InterpolateFunction,
  type InterpolationContext,
  type InterpolationParameters,
  type Language,
  type StrictTranslation,
  type Translation,
  type TranslationObject,
} from './trees/translation';
export {
  isArray,
  isDefined,
  isDefinedAndNotNull,
  isDict,
  isFunction,
  isObject,
  isString,
} from './trees/type-guards';

// For the entry point of version 18 only. Names that start with `internal` may change in any release.
export { interpolate as internalInterpolate } from './plugins/interpolate';
export { configuredSwitcher as internalConfiguredSwitcher } from './service/configured-switcher';
export { connectRoot as internalConnectRoot } from './service/connect-service';
export { beginLoad as internalBeginLoad } from './service/load-status';
export { retrying as internalRetrying } from './service/retrying';
export {
  observe as internalObserve,
  readLive as internalReadLive,
  textByKey as internalTextByKey,
  textNow as internalTextNow,
} from './service/text-results';
export {
  followText as internalFollowText,
  readWhenLoaded as internalReadWhenLoaded,
} from './service/text-waits';
export {
  bind as internalBind,
  pluginProviders as internalPluginProviders,
} from './set-up/plugin-providers';
export { storeProviders as internalStoreProviders } from './set-up/store-providers';
export { changedLanguages as internalChangedLanguages } from './store/changed-languages';
export {
  compileAnswer as internalCompileAnswer,
  compileTree as internalCompileTree,
  compileValue as internalCompileValue,
} from './store/compile-tree';
export { findValue as internalFindValue } from './store/find-value';
export {
  pluginScope as internalPluginScope,
  type Plugins as InternalPlugins,
} from './store/plugin-scope';
export { spell as internalSpell } from './store/spell';
export { isStandalone as internalIsStandalone } from './store/standalone-store';
export { treeOf as internalTreeOf } from './store/tree-dictionary';
export { writeTree as internalWriteTree } from './store/write-tree';
export { injectNearestLayer as internalInjectNearestLayer } from './template/nearest-layer';
export { parseParams as internalParseParams } from './template/parse-params';
export {
  printText as internalPrintText,
  TextSlots as InternalTextSlots,
} from './template/text-slots';
export { BlockBase as InternalBlockBase } from './template/translate-block-directive';
export {
  SLOTS_TEMPLATE as internalSlotsTemplate,
  SlotsBase as InternalSlotsBase,
} from './template/translate-slots';
export { branchOf as internalBranchOf, overlay as internalOverlay } from './trees/merge-deep';
