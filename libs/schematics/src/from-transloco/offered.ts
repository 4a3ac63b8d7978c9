/** The exports of `ngx-i18n-store/transloco`. A test holds this list to that entry point's. */
export const OFFERED = new Set(
  `AvailableLangs DefaultFallbackStrategy DefaultInterceptor DefaultMissingHandler
  DefaultTranspiler FailedEvent FunctionalTranspiler HashMap InlineLoader LangChangedEvent
  LangDefinition LoadOptions LoadedEvent ProviderScope SetTranslationOptions TRANSLOCO_CONFIG
  TRANSLOCO_FALLBACK_STRATEGY TRANSLOCO_INTERCEPTOR TRANSLOCO_LANG TRANSLOCO_LOADER
  TRANSLOCO_LOADING_TEMPLATE TRANSLOCO_MISSING_HANDLER TRANSLOCO_SCOPE TRANSLOCO_TRANSPILER
  TestingLoader TranslateObjectParams TranslateParams Translation TranslationLoadError
  TranslocoConfig TranslocoDirective TranslocoEvents TranslocoFallbackStrategy
  TranslocoInterceptor TranslocoLoader TranslocoLoaderData TranslocoMissingHandler
  TranslocoMissingHandlerData TranslocoModule TranslocoOptions TranslocoPipe TranslocoScope
  TranslocoService TranslocoTestingModule TranslocoTestingOptions TranslocoTranspiler
  TranslocoTranspilerFunction TranspileParams coerceArray defaultConfig flatten
  getBrowserCultureLang getBrowserLang getFunctionArgs getLangFromScope getPipeValue
  getScopeFromLang getValue hasInlineLoader isBrowser isDefined isEmpty isFunction isNil
  isNumber isObject isScopeObject isString provideTransloco provideTranslocoConfig
  provideTranslocoFallbackStrategy provideTranslocoInterceptor provideTranslocoLang
  provideTranslocoLoader provideTranslocoLoadingTpl provideTranslocoMissingHandler
  provideTranslocoScope provideTranslocoTranspiler setValue size toCamelCase toNumber translate
  translateObject translateObjectSignal translateSignal translocoConfig unflatten`.split(/\s+/),
);
