import { isPlatformServer, LocationStrategy } from '@angular/common';
import { inject, PLATFORM_ID } from '@angular/core';
import { I18nError } from 'ngx-i18n-store/messages';
import { createI18nFeature, type I18nFeature, type I18nHooks, InternalStore } from '../../core';
import { injectWindow } from '../../platform/inject-window';
import { RENDERED_PAGE } from '../../platform/rendered-page';
import { LanguageLocationStrategy } from './language-location-strategy';
import { serverHooks } from './server/server-hooks';
import { ServerLocationStrategy } from './server/server-location-strategy';
import { syncWithUrl, type UrlSync } from './sync-with-url';
import { type LanguageInUrlOptions, URL_OPTIONS } from './url-options';
import { isFrontPage } from './url-scheme';

/** Angular's builder sets it to `false` for the browser, which then gets none of the server's code. */
declare const ngServerMode: unknown;

/**
 * Makes the first path segment the language, with no change to routes or links. A switch adds a
 * history entry and leaves the page as it is; Back restores the language.
 */
export function withLanguageInUrl(options: LanguageInUrlOptions = {}): I18nFeature {
  // Outside the change handler, which is not to be asked about a language that the address rules out.
  const precedence = createI18nFeature({
    name: 'language-in-url',
    phase: 'override',
    setUp: () => ({
      setLanguage(request, next) {
        const { language = request.language } = injectStrategy().address();
        const isOutranked = request.origin === 'suggestion' && language !== request.language;
        return isOutranked ? Promise.resolve(false) : next(request);
      },
      ...((typeof ngServerMode === 'undefined' || ngServerMode) && isServer() && serverHooks()),
    }),
  });

  return createI18nFeature({
    name: 'language-in-url',
    providers: [
      { provide: URL_OPTIONS, useValue: options },
      { provide: LocationStrategy, useFactory: createStrategy },
      ...precedence.providers,
    ],
    setUp: urlHooks,
  });
}

function isServer(): boolean {
  return isPlatformServer(inject(PLATFORM_ID));
}

function createStrategy(): LanguageLocationStrategy {
  if ((typeof ngServerMode === 'undefined' || ngServerMode) && isServer())
    return new ServerLocationStrategy();
  return new LanguageLocationStrategy();
}

function injectStrategy(): LanguageLocationStrategy {
  const strategy = inject(LocationStrategy);
  if (strategy instanceof LanguageLocationStrategy && inject(InternalStore).settings().listed)
    return strategy;
  throw new I18nError(
    'invalid-setup',
    'withLanguageInUrl() needs `languages` in the config, and no other LocationStrategy, such as that of withHashLocation().',
  );
}

function urlHooks(): I18nHooks {
  const store = inject(InternalStore);
  const rendered = inject(RENDERED_PAGE);
  const isBrowser = !!injectWindow();
  let sync: UrlSync | undefined;
  let askSources = (): string | undefined => undefined;

  function checkFrontPage(strategy: LanguageLocationStrategy): void {
    if (strategy.scheme.prefixDefault) return;
    const defaultLanguage = strategy.defaultLanguage();
    const isDefault = store.language() === defaultLanguage;
    // A response varies by each source that is read, so a server reads them only for this one page.
    if (isBrowser || (isDefault && isFrontPage(strategy.address().url)))
      strategy.isFrontPageTaken.set((askSources() ?? defaultLanguage) !== defaultLanguage);
    // A picker on another language's page then links to the prefix, which is right for every visitor.
    else strategy.isFrontPageTaken.set(!isDefault);
  }

  return {
    async start(request, next) {
      const strategy = injectStrategy();
      sync = syncWithUrl(strategy);
      await next(request);
      checkFrontPage(strategy);
      // A rendered page hydrates in the server's language, but its address is the visitor's at once.
      sync.begin(rendered()?.wanted ?? store.language());
    },

    firstLanguage(request, next) {
      askSources = () => next(request);
      const { language } = injectStrategy().address();
      return language && !request.failed.includes(language) ? language : next(request);
    },

    setLanguage(request, next) {
      const strategy = injectStrategy();
      return next(request).finally(() => {
        checkFrontPage(strategy);
        sync?.settle();
      });
    },
  };
}
