import {
  type EnvironmentProviders,
  type InjectionToken,
  makeEnvironmentProviders,
  type Type,
} from '@angular/core';
import {
  type PartialTranslocoConfig,
  TRANSLOCO_CONFIG,
  translocoConfig,
} from '../config/transloco-config';
import type { TranslocoScope } from '../config/types';
import {
  DefaultFallbackStrategy,
  TRANSLOCO_FALLBACK_STRATEGY,
  type TranslocoFallbackStrategy,
} from '../plugins/fallback-strategy';
import {
  DefaultInterceptor,
  TRANSLOCO_INTERCEPTOR,
  type TranslocoInterceptor,
} from '../plugins/interceptor';
import { TRANSLOCO_LOADER, type TranslocoLoader } from '../plugins/loader';
import {
  DefaultMissingHandler,
  TRANSLOCO_MISSING_HANDLER,
  type TranslocoMissingHandler,
} from '../plugins/missing-handler';
import {
  DefaultTranspiler,
  TRANSLOCO_TRANSPILER,
  type TranslocoTranspiler,
} from '../plugins/transpiler';
import {
  type Content,
  TRANSLOCO_LANG,
  TRANSLOCO_LOADING_TEMPLATE,
  TRANSLOCO_SCOPE,
} from '../template/tokens';
import { storeProviders } from './store-providers';

/** The options of `provideTransloco`. */
export interface TranslocoOptions {
  config: PartialTranslocoConfig;
  loader?: Type<TranslocoLoader>;
}

/** A provider that a component may list. */
interface ValueProvider<T> {
  provide: InjectionToken<T>;
  useValue: T;
}

/**
 * Sets up Transloco's API, and the store under it.
 *
 * @example
 * provideTransloco({ config: { availableLangs: ['en', 'de'], reRenderOnLangChange: true }, loader: HttpLoader });
 */
export function provideTransloco({ config, loader }: TranslocoOptions): EnvironmentProviders[] {
  return [
    storeProviders(),
    provideTranslocoTranspiler(DefaultTranspiler),
    provideTranslocoMissingHandler(DefaultMissingHandler),
    provideTranslocoInterceptor(DefaultInterceptor),
    provideTranslocoFallbackStrategy(DefaultFallbackStrategy),
    ...(config ? [provideTranslocoConfig(config)] : []),
    ...(loader ? [provideTranslocoLoader(loader)] : []),
  ];
}

/** Provides the config. */
export function provideTranslocoConfig(config: PartialTranslocoConfig): EnvironmentProviders {
  return makeEnvironmentProviders([
    { provide: TRANSLOCO_CONFIG, useValue: translocoConfig(config) },
  ]);
}

/** Provides the loader. */
export function provideTranslocoLoader(loader: Type<TranslocoLoader>): EnvironmentProviders {
  return plugin(TRANSLOCO_LOADER, loader);
}

/** Provides the transpiler. Its constructor is given the config. */
export function provideTranslocoTranspiler(
  transpiler: Type<TranslocoTranspiler>,
): EnvironmentProviders {
  return plugin(TRANSLOCO_TRANSPILER, transpiler, { deps: [TRANSLOCO_CONFIG] });
}

/** Provides the fallback strategy. Its constructor is given the config. */
export function provideTranslocoFallbackStrategy(
  strategy: Type<TranslocoFallbackStrategy>,
): EnvironmentProviders {
  return plugin(TRANSLOCO_FALLBACK_STRATEGY, strategy, { deps: [TRANSLOCO_CONFIG] });
}

/** Provides the handler of missing keys. */
export function provideTranslocoMissingHandler(
  handler: Type<TranslocoMissingHandler>,
): EnvironmentProviders {
  return plugin(TRANSLOCO_MISSING_HANDLER, handler);
}

/** Provides the interceptor. */
export function provideTranslocoInterceptor(
  interceptor: Type<TranslocoInterceptor>,
): EnvironmentProviders {
  return plugin(TRANSLOCO_INTERCEPTOR, interceptor);
}

/** Has the pipes and directives of a route or a component load these scopes. */
export function provideTranslocoScope(
  ...scopes: TranslocoScope[]
): (ValueProvider<TranslocoScope> & { multi: boolean })[] {
  return scopes.map((useValue) => ({ provide: TRANSLOCO_SCOPE, useValue, multi: true }));
}

/** Gives a component a first language of its own. With `|static` after it, it stays. */
export function provideTranslocoLang(lang: string): ValueProvider<string> {
  return { provide: TRANSLOCO_LANG, useValue: lang };
}

/** Provides what `*transloco` shows while it waits. */
export function provideTranslocoLoadingTpl(content: Content): ValueProvider<Content> {
  return { provide: TRANSLOCO_LOADING_TEMPLATE, useValue: content };
}

function plugin<T>(
  provide: InjectionToken<T>,
  useClass: Type<T>,
  more?: { deps: unknown[] },
): EnvironmentProviders {
  return makeEnvironmentProviders([{ provide, useClass, ...more }]);
}
