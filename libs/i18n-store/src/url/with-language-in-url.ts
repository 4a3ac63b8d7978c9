import { Location, LocationStrategy } from '@angular/common';
import { inject, Injector, provideAppInitializer } from '@angular/core';
import { Router } from '@angular/router';
import { I18nError } from 'ngx-i18n-store/messages';
import { switchQuietly } from '../choice/switch-quietly';
import { watchLanguage } from '../language/watch-language';
import { type I18nFeature, i18nFeature } from '../store/i18n-feature';
import type { InternalStore } from '../store/internal-store';
import { addServerRoutes } from './add-server-routes';
import { keepRedirectStatus } from './keep-redirect-status';
import { LanguageLocationStrategy } from './language-location-strategy';

/** The options of `withLanguageInUrl`. */
export interface LanguageInUrlOptions {
  /** With `false`, the default language has no prefix: `/about` and `/nl/about`. */
  readonly prefixDefault?: boolean;
}

/**
 * Makes the first path segment the language, with no change to routes or links. A switch adds a
 * history entry and leaves the page as it is; Back restores the language.
 */
export function withLanguageInUrl({
  prefixDefault = true,
}: LanguageInUrlOptions = {}): I18nFeature {
  return i18nFeature(
    syncWithUrl,
    { provide: LocationStrategy, useFactory: () => new LanguageLocationStrategy(prefixDefault) },
    provideAppInitializer(addServerRoutes),
    provideAppInitializer(keepRedirectStatus),
  );
}

function syncWithUrl(store: InternalStore): void {
  const strategy = inject(LocationStrategy);
  if (!(strategy instanceof LanguageLocationStrategy) || !store.listed()) {
    throw new I18nError(
      'invalid-setup',
      'withLanguageInUrl() needs `languages` in the config, and no other LocationStrategy, such as that of withHashLocation().',
    );
  }
  const { prefixDefault, defaultLanguage, language: urlLanguage } = strategy;
  const { firstLanguage } = store.seams;

  store.seams.firstLanguage = () => {
    const { language, rest } = strategy.address();
    // An unprefixed URL is the default language's own, but the front page is everybody's.
    const isDefault = !prefixDefault && !/^\/?(\?|$)/.test(rest);
    return language ?? (isDefault ? defaultLanguage : firstLanguage?.());
  };

  // Before `Location` listens, so that the router writes the URL back in the restored language.
  strategy.onPopState(() => {
    const language =
      strategy.address().language ?? (prefixDefault ? store.language() : defaultLanguage);
    if (language === urlLanguage()) return;
    urlLanguage.set(language);
    void switchQuietly(store, language).then(() => {
      if (urlLanguage() === language && !store.pendingLanguage()) write('replaceState');
    });
  });

  const location = inject(Location);

  /** Puts the shown language in the URL, if it is not there. */
  function write(how: 'go' | 'replaceState'): void {
    if (urlLanguage() === store.language()) return;
    urlLanguage.set(store.language());
    location[how](location.path(true) || '/', '', location.getState());
  }

  const injector = inject(Injector);
  // The language that the application starts in is no step in the history.
  watchLanguage(store, () => write(injector.get(Router).navigated ? 'go' : 'replaceState'));
}
