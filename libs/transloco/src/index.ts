export {
  defaultConfig,
  TRANSLOCO_CONFIG,
  type TranslocoConfig,
  translocoConfig,
} from './config/transloco-config';
export type {
  AvailableLangs,
  FailedEvent,
  HashMap,
  InlineLoader,
  LangChangedEvent,
  LangDefinition,
  LoadedEvent,
  LoadOptions,
  ProviderScope,
  SetTranslationOptions,
  TranslateObjectParams,
  TranslateParams,
  Translation,
  TranslocoEvents,
  TranslocoScope,
} from './config/types';

export { translate, translateObject } from './service/global-functions';
export { TranslocoService } from './service/transloco-service';
export { TranslationLoadError } from './store/translation-load-error';

export {
  provideTransloco,
  provideTranslocoConfig,
  provideTranslocoFallbackStrategy,
  provideTranslocoInterceptor,
  provideTranslocoLang,
  provideTranslocoLoader,
  provideTranslocoLoadingTpl,
  provideTranslocoMissingHandler,
  provideTranslocoScope,
  provideTranslocoTranspiler,
  type TranslocoOptions,
} from './set-up/provide-transloco';
export { TranslocoModule } from './set-up/transloco-module';
export {
  TestingLoader,
  TranslocoTestingModule,
  type TranslocoTestingOptions,
} from './set-up/transloco-testing-module';

export { TRANSLOCO_LANG, TRANSLOCO_LOADING_TEMPLATE, TRANSLOCO_SCOPE } from './template/tokens';
export { translateObjectSignal, translateSignal } from './template/translate-signal';
export { TranslocoDirective } from './template/transloco-directive';
export { TranslocoPipe } from './template/transloco-pipe';

export {
  DefaultFallbackStrategy,
  TRANSLOCO_FALLBACK_STRATEGY,
  type TranslocoFallbackStrategy,
} from './plugins/fallback-strategy';
export {
  FunctionalTranspiler,
  getFunctionArgs,
  type TranslocoTranspilerFunction,
} from './plugins/functional-transpiler';
export {
  DefaultInterceptor,
  TRANSLOCO_INTERCEPTOR,
  type TranslocoInterceptor,
} from './plugins/interceptor';
export { TRANSLOCO_LOADER, type TranslocoLoader, type TranslocoLoaderData } from './plugins/loader';
export {
  DefaultMissingHandler,
  TRANSLOCO_MISSING_HANDLER,
  type TranslocoMissingHandler,
  type TranslocoMissingHandlerData,
} from './plugins/missing-handler';
export {
  DefaultTranspiler,
  TRANSLOCO_TRANSPILER,
  type TranslocoTranspiler,
  type TranspileParams,
} from './plugins/transpiler';

export { getBrowserCultureLang, getBrowserLang, isBrowser } from './values/browser';
export { getValue, setValue } from './values/trees';

// Transloco 7 exports these too, and its plug-ins import them.
export { getLangFromScope, getPipeValue, getScopeFromLang, toCamelCase } from './values/paths';
export { flatten, unflatten } from './values/trees';
export { coerceArray, isNil, isObject, isScopeObject, size } from './values/type-guards';
export {
  hasInlineLoader,
  isDefined,
  isEmpty,
  isFunction,
  isNumber,
  isString,
  toNumber,
} from './values/version-7';
