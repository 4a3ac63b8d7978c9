import {
  type EnvironmentProviders,
  inject,
  makeEnvironmentProviders,
  provideEnvironmentInitializer,
} from '@angular/core';
import {
  I18nStore,
  internalHasConfiguredStore,
  internalRouteLayer,
  InternalStore,
} from 'ngx-i18n-store';
import { TranslocoService } from '../service/transloco-service';

/**
 * Provides the store for its own API. Beside `provideI18nStore`, either set of providers may come
 * last: both make the same store.
 */
export function storeProviders(): EnvironmentProviders {
  return makeEnvironmentProviders([
    { provide: I18nStore, useFactory: publicStore },
    { provide: InternalStore, useFactory: storeForText },
    { provide: internalRouteLayer, useFactory: () => inject(InternalStore).layer() },
    // A configured store starts with the application, and needs the service's loader by then.
    provideEnvironmentInitializer(() => {
      if (internalHasConfiguredStore()) inject(TranslocoService);
    }),
  ]);
}

function publicStore(): I18nStore {
  if (internalHasConfiguredStore()) return new I18nStore();
  const { store, wakeSoon } = inject(TranslocoService).internalBackend;
  // Not at once: that starts a request, and an HTTP interceptor may inject the store.
  wakeSoon();
  return store;
}

/** What the store's signals, pipes and routes inject. */
function storeForText(): I18nStore {
  const store = inject(I18nStore);
  if (!internalHasConfiguredStore()) inject(TranslocoService).internalBackend.wake();
  return store;
}
