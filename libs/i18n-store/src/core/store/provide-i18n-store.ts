import { LOCATION_INITIALIZED } from '@angular/common';
import {
  type EnvironmentProviders,
  inject,
  makeEnvironmentProviders,
  provideAppInitializer,
} from '@angular/core';
import { I18N_CONFIG, type I18nConfig } from '../contract/i18n-config';
import type { I18nFeature } from '../contract/i18n-feature';
import { guardOwnRequests } from '../server/guard-own-requests';
import { checkConfig } from './check-config';
import { I18nStore } from './i18n-store';
import { ROUTE_LAYER } from './inject-layer';
import { InternalStore, coreOf } from './internal-store';

declare const ngDevMode: unknown;
declare const ngServerMode: unknown;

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
    { provide: ROUTE_LAYER, useFactory: () => inject(InternalStore).layer() },
    // A blocking initial navigation waits for this, so its guards can read the root text.
    {
      provide: LOCATION_INITIALIZED,
      useFactory: () => coreOf(inject(InternalStore)).started,
    },
    ...features.flatMap((feature) => feature.providers),
    provideAppInitializer(() => {
      // Angular's builder sets the flag, and so keeps this code out of the browser.
      if (typeof ngServerMode !== 'undefined' && ngServerMode) guardOwnRequests();
      return coreOf(inject(InternalStore)).start();
    }),
  ]);
}
