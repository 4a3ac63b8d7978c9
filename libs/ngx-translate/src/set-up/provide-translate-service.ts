import { inject, type Provider } from '@angular/core';
import { internalRouteLayer } from 'ngx-i18n-store';
import { TranslateNoOpCompiler } from '../plugins/translate-compiler';
import { TranslateNoOpLoader } from '../plugins/translate-loader';
import { TranslateDefaultParser } from '../plugins/translate-parser';
import { TRANSLATE_SERVICE_CONFIG, type TranslateServiceConfig } from '../service/service-config';
import {
  DefaultMissingTranslationHandler,
  MissingTranslationHandler,
  TranslateService,
} from '../service/translate-service';
import { TranslateStore } from '../store/translate-store';
import type { Language } from '../trees/translation';
import { pluginProviders, type TranslateProviders } from './plugin-providers';
import { storeProviders } from './store-providers';

/** The options of `provideChildTranslateService`. */
export type ChildTranslateServiceConfig = TranslateProviders &
  Pick<TranslateServiceConfig, 'extend' | 'local' | 'retry'>;

/** The options of `provideTranslateService`. */
export interface RootTranslateServiceConfig
  extends TranslateProviders, Omit<TranslateServiceConfig, 'local'> {
  /** @deprecated Use `fallbackLang`. */
  useDefaultLang?: boolean;
  /** @deprecated Use `fallbackLang`. It counts only with `useDefaultLang: true`. */
  defaultLanguage?: Language;
}

/**
 * Sets up ngx-translate's API, and the store under it.
 *
 * @example
 * provideTranslateService({ loader: provideTranslateHttpLoader(), fallbackLang: 'en', lang: 'de' });
 */
export function provideTranslateService(config: RootTranslateServiceConfig = {}): Provider[] {
  const defaults = pluginProviders(
    {
      loader: TranslateNoOpLoader,
      compiler: TranslateNoOpCompiler,
      parser: TranslateDefaultParser,
      missingTranslationHandler: DefaultMissingTranslationHandler,
    },
    MissingTranslationHandler,
  );
  return [...defaults, ...defaultProviders(config, true)];
}

/** Sets up a service that shares the language and the messages of the one above it. */
export function provideChildTranslateService(config: ChildTranslateServiceConfig = {}): Provider[] {
  const providers = defaultProviders({ extend: !config.local, ...config }, false);
  const layer = {
    provide: internalRouteLayer,
    useFactory: () => inject(TranslateService).internalLayer,
  };
  return config.local ? [...providers, layer] : providers;
}

/** The providers of a service and of the plugins that its config names; with a store, if asked. */
export function defaultProviders(
  config: RootTranslateServiceConfig = {},
  provideStore: boolean,
): Provider[] {
  const fallbackLang = (config.useDefaultLang && config.defaultLanguage) || config.fallbackLang;
  return [
    ...pluginProviders(config, MissingTranslationHandler),
    ...(provideStore ? storeProviders(TranslateService, TranslateStore) : []),
    { provide: TRANSLATE_SERVICE_CONFIG, useValue: { ...config, fallbackLang } },
    TranslateService,
  ];
}
