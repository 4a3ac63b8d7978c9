export { ITranslateService } from './service/i-translate-service';
export { TRANSLATE_SERVICE_CONFIG, type TranslateServiceConfig } from './service/service-config';
export {
  DefaultMissingTranslationHandler,
  MissingTranslationHandler,
  type MissingTranslationHandlerParams,
  TranslateService,
} from './service/translate-service';
export { TranslateStore } from './store/translate-store';

export {
  type ChildTranslateServiceConfig,
  provideChildTranslateService,
  provideMissingTranslationHandler,
  provideTranslateService,
  type RootTranslateServiceConfig,
} from './set-up/provide-translate-service';

export { translate } from './template/translate';
export { TranslateBlockDirective } from './template/translate-block-directive';
export { TranslateDirective } from './template/translate-directive';
export { TranslatePipe } from './template/translate-pipe';
export { TranslateSlotsComponent } from './template/translate-slots-component';

// What versions 17 and 18 have in common.
export {
  _,
  type DeepReadonly,
  equals,
  type FallbackLangChangeEvent,
  getValue,
  insertValue,
  type InterpolatableTranslation,
  type InterpolatableTranslationObject,
  type InterpolateFunction,
  type InterpolationContext,
  type InterpolationParameters,
  isArray,
  isDefined,
  isDefinedAndNotNull,
  isDict,
  isFunction,
  isObject,
  isString,
  type LangChangeEvent,
  type Language,
  mergeDeep,
  provideTranslateCompiler,
  provideTranslateLoader,
  provideTranslateParser,
  type StrictTranslation,
  TranslateBlockContext,
  TranslateCompiler,
  TranslateDefaultParser,
  TranslateLoader,
  TranslateNoOpCompiler,
  TranslateNoOpLoader,
  TranslateParser,
  type TranslateProvider,
  type TranslateProviders,
  type TranslateRetryConfig,
  TranslateSlotDirective,
  type Translation,
  type TranslationChangeEvent,
  type TranslationObject,
} from 'ngx-i18n-store/ngx-translate';
