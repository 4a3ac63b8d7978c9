import {
  type EnvironmentProviders,
  inject,
  makeEnvironmentProviders,
  provideAppInitializer,
} from '@angular/core';
import { ROUTE_LAYER } from '../lookup/inject-layer';
import { checkConfig } from './check-config';
import { I18N_CONFIG, type I18nConfig } from './i18n-config';
import type { I18nFeature } from './i18n-feature';
import { I18nStore } from './i18n-store';
import { InternalStore } from './internal-store';

declare const ngDevMode: unknown;

/**
 * Sets up the store. The application starts once the root dictionary is there.
 *
 * @example
 * bootstrapApplication(App, {
 *   providers: [provideI18nStore({ defaultLanguage: 'en', languages: ['en', 'de'] })],
 * });
 */
export function provideI18nStore(
  config: I18nConfig = {},
  ...features: I18nFeature[]
): EnvironmentProviders {
  if (typeof ngDevMode === 'undefined' || ngDevMode) checkConfig(config);
  return makeEnvironmentProviders([
    I18nStore,
    { provide: InternalStore, useExisting: I18nStore },
    { provide: I18N_CONFIG, useValue: config },
    { provide: ROUTE_LAYER, useFactory: () => inject(InternalStore).layer([]) },
    ...features.flatMap((feature) => feature.providers),
    provideAppInitializer(() => inject(InternalStore).start()),
  ]);
}
