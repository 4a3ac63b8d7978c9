import {
  type ClassProvider,
  type FactoryProvider,
  inject,
  type Provider,
  type Type,
} from '@angular/core';
import { internalRouteLayer } from 'ngx-i18n-store';
import {
  internalBind,
  internalPluginProviders,
  internalStoreProviders,
  type Language,
  TranslateDefaultParser,
  TranslateNoOpCompiler,
  TranslateNoOpLoader,
  type TranslateProviders,
} from 'ngx-i18n-store/ngx-translate';
import { TRANSLATE_SERVICE_CONFIG, type TranslateServiceConfig } from '../service/service-config';
import {
  DefaultMissingTranslationHandler,
  MissingTranslationHandler,
  TranslateService,
} from '../service/translate-service';
import { TranslateStore } from '../store/translate-store';

/** The options of `provideChildTranslateService`. */
export type ChildTranslateServiceConfig = TranslateProviders &
  Pick<TranslateServiceConfig, 'retry'>;

/** The options of `provideTranslateService`. */
export interface RootTranslateServiceConfig extends ChildTranslateServiceConfig {
  lang?: Language;
  langs?: Language[];
  fallbackLang?: Language;
  fallbackLangs?: readonly Language[];
}

/**
 * Sets up the API of ngx-translate 18, and the store under it.
 *
 * @example
 * provideTranslateService({ loader: provideTranslateHttpLoader(), fallbackLang: 'en', lang: 'de' });
 */
export function provideTranslateService(config: RootTranslateServiceConfig = {}): Provider[] {
  return [
    ...serviceProviders({ ...config, isRoot: true }),
    ...internalStoreProviders(TranslateService, TranslateStore),
  ];
}

/** Sets up a service with messages and plugins of its own, in the language of the one above it. */
export function provideChildTranslateService(config: ChildTranslateServiceConfig = {}): Provider[] {
  return [
    ...serviceProviders({ ...config, isRoot: false }),
    TranslateStore,
    {
      // So that the store's own pipe and signals see the child's keys too.
      provide: internalRouteLayer,
      useFactory() {
        inject(TranslateService);
        return inject(TranslateStore).internalLayer;
      },
    },
  ];
}

/** Provides a handler for missing keys, from a class or a function. */
export function provideMissingTranslationHandler(
  handler: Type<MissingTranslationHandler>,
): ClassProvider;
export function provideMissingTranslationHandler(
  handler: () => MissingTranslationHandler,
): FactoryProvider;
export function provideMissingTranslationHandler(
  handler: Type<MissingTranslationHandler> | (() => MissingTranslationHandler),
): ClassProvider | FactoryProvider;
export function provideMissingTranslationHandler(
  handler: Type<MissingTranslationHandler> | (() => MissingTranslationHandler),
): ClassProvider | FactoryProvider {
  return internalBind(MissingTranslationHandler, handler);
}

function serviceProviders(config: TranslateProviders & TranslateServiceConfig): Provider[] {
  const {
    loader = TranslateNoOpLoader,
    compiler = TranslateNoOpCompiler,
    parser = TranslateDefaultParser,
    missingTranslationHandler = DefaultMissingTranslationHandler,
    ...options
  } = config;
  return [
    ...internalPluginProviders(
      { loader, compiler, parser, missingTranslationHandler },
      MissingTranslationHandler,
    ),
    { provide: TRANSLATE_SERVICE_CONFIG, useValue: options },
    TranslateService,
  ];
}
