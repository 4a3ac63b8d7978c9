import { LocationStrategy, PlatformLocation } from '@angular/common';
import { DestroyRef, DOCUMENT, inject, provideAppInitializer, RESPONSE_INIT } from '@angular/core';
import { NavigationEnd, Router } from '@angular/router';
import { I18nError } from 'ngx-i18n-store/messages';
import { createI18nFeature, type I18nFeature, InternalStore } from '../../core';
import { LanguageLocationStrategy } from './language-location-strategy';
import { watchLanguage } from './watch-language';

/** The options of `withAlternateLinks`. */
export interface AlternateLinksOptions {
  /** The site's public origin. The default, that of the request, is wrong for prerendered pages. */
  readonly origin?: string;
  /** The query parameters that make a page of their own, such as `page`. Others are left out. */
  readonly queryParams?: readonly string[];
}

/** With `withLanguageInUrl`, keeps a canonical link and an `hreflang` link per language in the head. */
export function withAlternateLinks(options: AlternateLinksOptions = {}): I18nFeature {
  return createI18nFeature({
    name: 'alternate-links',
    providers: [provideAppInitializer(() => keepLinks(options))],
  });
}

function keepLinks({ origin, queryParams = [] }: AlternateLinksOptions): void {
  const strategy = inject(LocationStrategy);
  if (!(strategy instanceof LanguageLocationStrategy)) {
    throw new I18nError(
      'invalid-setup',
      'withAlternateLinks() needs withLanguageInUrl(). Add that too.',
    );
  }
  const store = inject(InternalStore);
  const router = inject(Router);
  const document = inject(DOCUMENT);
  const site = new URL(origin ?? inject(PlatformLocation).href);
  const response = inject(RESPONSE_INIT, { optional: true });

  const write = (): void => {
    // An error page is not one for a search engine to list.
    if ((response?.status ?? 0) >= 400) return;
    const tree = router.parseUrl(router.url);
    tree.fragment = null;
    tree.queryParams = Object.fromEntries(
      Object.entries(tree.queryParams).filter(([name]) => queryParams.includes(name)),
    );
    const page = router.serializeUrl(tree);

    const hrefIn = (language: string): string => {
      // With no `<base>`, Angular's URLs begin with the document's own origin.
      const { pathname, search } = new URL(strategy.canonicalUrl(language, page), site);
      return site.origin + pathname + search;
    };
    const setLink = linkWriter(document);
    // An excluded page has one address for all languages.
    const isExcluded = strategy.scheme.isExcluded(page);
    const alternate = (language: string, hreflang: string): void =>
      setLink(hreflang, isExcluded ? null : hrefIn(language));

    setLink(null, hrefIn(store.language()));
    for (const language of store.languages()) alternate(language, language.replaceAll('_', '-'));
    alternate(strategy.defaultLanguage(), 'x-default');
  };

  const subscription = router.events.subscribe((event) => {
    if (event instanceof NavigationEnd) write();
  });
  inject(DestroyRef).onDestroy(() => subscription.unsubscribe());
  watchLanguage(store, () => {
    if (router.navigated) write();
  });
}

/** Gives a function that writes or removes the link for an `hreflang`, or with none the canonical link. It takes over the server's. */
function linkWriter(document: Document): (hreflang: string | null, href: string | null) => void {
  const links = Array.from(document.head.getElementsByTagName('link'));

  return (hreflang, href) => {
    const rel = hreflang ? 'alternate' : 'canonical';
    const existing = links.find((link) => {
      const has = (name: string, value: string): boolean =>
        link.getAttribute(name)?.toLowerCase() === value.toLowerCase();
      if (!has('rel', rel)) return false;
      // A feed, a PDF or a mobile site is another document than this page in another language.
      const isPage =
        !link.hasAttribute('media') && (!link.hasAttribute('type') || has('type', 'text/html'));
      return !hreflang || (isPage && has('hreflang', hreflang));
    });
    if (href === null) return existing?.remove();

    const link = existing ?? document.head.appendChild(document.createElement('link'));
    link.setAttribute('rel', rel);
    if (hreflang) link.setAttribute('hreflang', hreflang);
    link.setAttribute('href', href);
  };
}
