import {
  type EnvironmentProviders,
  inject,
  provideEnvironmentInitializer,
  type Provider,
} from '@angular/core';
import { InternalStore } from './internal-store';

/** An optional part of the store, made by a `withX()` function for `provideI18nStore`. */
export interface I18nFeature {
  /** Not for use by applications. */
  readonly providers: readonly (Provider | EnvironmentProviders)[];
}

/** Makes a feature whose `setUp` runs in an injection context, before the store starts. */
export function i18nFeature(
  setUp: (store: InternalStore) => void,
  ...providers: I18nFeature['providers']
): I18nFeature {
  return {
    providers: [...providers, provideEnvironmentInitializer(() => setUp(inject(InternalStore)))],
  };
}
