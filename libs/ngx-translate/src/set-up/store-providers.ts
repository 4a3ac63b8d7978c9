import { ENVIRONMENT_INITIALIZER, inject, type Provider, type Type } from '@angular/core';
import {
  I18nStore,
  internalHasConfiguredStore as hasConfiguredStore,
  internalInstallFeatures,
  internalRouteLayer,
  InternalStore,
} from 'ngx-i18n-store';
import { createStore, isStandalone } from '../store/standalone-store';

/**
 * Provides the store for both APIs. Beside `provideI18nStore`, either set of providers may come
 * last: both make the same store.
 */
export function storeProviders(
  service: Type<unknown>,
  view: Type<{ readonly internalStore: InternalStore }>,
): Provider[] {
  return [
    view,
    { provide: I18nStore, useFactory: () => storeThatWakes(service) },
    { provide: InternalStore, useFactory: () => withService(inject(view).internalStore, service) },
    { provide: internalRouteLayer, useFactory: () => inject(InternalStore).layer() },
    // The token and not `provideEnvironmentInitializer`, because a component may list these providers.
    {
      provide: ENVIRONMENT_INITIALIZER,
      multi: true,
      // A configured store starts with the application, and needs the service's loader by then.
      useValue: () => hasConfiguredStore() && inject(service),
    },
  ];
}

/** The service starts loading when it is made, so it is made no earlier than it is needed. */
function storeThatWakes(service: Type<unknown>): InternalStore {
  const store = createStore();
  if (!isStandalone(store)) return store;
  internalInstallFeatures(store, [
    {
      name: 'ngx-translate-start',
      setUp: () => ({
        setLanguage({ language }) {
          // The service puts its own hook around this one, and that never calls on.
          inject(service);
          return store.setLanguage(language);
        },
      }),
    },
  ]);
  return store;
}

/** What the store's signals, pipes and routes inject. */
function withService(store: InternalStore, service: Type<unknown>): InternalStore {
  if (isStandalone(store)) inject(service);
  return store;
}
