import { Location } from '@angular/common';
import { DestroyRef, inject, InjectionToken, signal } from '@angular/core';
import {
  type ActivatedRouteSnapshot,
  NavigationStart,
  Router,
  type UrlTree,
} from '@angular/router';
import { I18nError } from 'ngx-i18n-store/messages';
import { InternalStore } from '../../../core';
import { chooseQuietly } from '../choose-quietly';
import { navigationOutcome } from '../navigation-outcome';
import { PAGE_LINKS } from '../page-links';
import { splitUrl } from '../paths/segments';
import { takeBack } from '../take-back';
import { watchLanguage } from '../watch-language';
import { replaceLanguage } from './splice-language';

/** Keeps the route params that hold the language, and the shown language, together. */
export interface LanguageParams {
  add(name: string): void;
  /** Notes a redirect of the guard, and throws if one navigation has had too many. */
  noteRedirect(url: UrlTree): void;
}

export const LANGUAGE_PARAMS = /* @__PURE__ */ new InjectionToken('LANGUAGE_PARAMS', {
  factory: followParams,
});

/** The router's own limit for `redirectTo`. */
const MAX_REDIRECTS = 31;

function followParams(): LanguageParams {
  const store = inject(InternalStore);
  const router = inject(Router);
  const location = inject(Location);
  const names = new Set<string>();
  const shownUrl = signal(router.url);
  let redirects = 0;
  /** The language of the page that Back or Forward is leaving. */
  let left: string | undefined;

  /** Where the language stands in the shown URL, and which it is. */
  function findParam(
    route: ActivatedRouteSnapshot | undefined = router.routerState.snapshot.root,
    before = 0,
  ): { position: number; language: string | undefined } | undefined {
    const parts = route.routeConfig?.path?.split('/') ?? [];
    const index = parts.findIndex((part) => part[0] === ':' && names.has(part.slice(1)));
    if (index >= 0) return { position: before + index, language: route.url[index]?.path };
    // The router sorts the primary outlet first.
    return route.firstChild ? findParam(route.firstChild, before + route.url.length) : undefined;
  }

  function follow(): void {
    // A navigation that is under way brings its own language, and this runs again when it ends.
    if (router.currentNavigation() || store.pendingLanguage()) return;
    const param = findParam();
    const language = store.language();
    // `urlSource` has only suggested the entry's language, and the visitor has chosen it.
    const isRestored = left && left !== language && param?.language === language;
    left = undefined;
    if (isRestored) void chooseQuietly(store, language);
    if (!param || param.language === language) return;
    // On Back, `urlSource` hears of the address before the router does.
    if (splitUrl(location.path()).segments[param.position]?.text === language) return;
    const url = replaceLanguage(router, router.parseUrl(router.url), param.position, language);
    // A failure shows in the router's events.
    router.navigateByUrl(url).catch(() => undefined);
  }

  /** The router stays where it was, so the language has to as well. */
  function stay(): void {
    const { language } = findParam() ?? {};
    if (language && language !== (store.pendingLanguage() ?? store.language()))
      takeBack(store, language);
  }

  watchLanguage(store, follow);
  const subscription = router.events.subscribe((event) => {
    if (event instanceof NavigationStart && event.navigationTrigger === 'popstate')
      left = findParam()?.language;
    const outcome = navigationOutcome(event);
    if (!outcome) return;
    redirects = 0;
    shownUrl.set(router.url);
    if (outcome === 'refused') stay();
    else queueMicrotask(follow);
  });
  inject(DestroyRef).onDestroy(() => subscription.unsubscribe());

  inject(PAGE_LINKS).set((language) => {
    const shown = router.parseUrl(shownUrl());
    const param = findParam();
    const url = param && replaceLanguage(router, shown, param.position, language);
    return url && location.prepareExternalUrl(router.serializeUrl(url));
  });

  return {
    add: (name) => names.add(name),
    noteRedirect(url) {
      if (++redirects <= MAX_REDIRECTS) return;
      throw new I18nError(
        'invalid-setup',
        `languageGuard() was sent to "${router.serializeUrl(url)}" again and again. Let the wildcard's redirectTo name a route that exists.`,
      );
    },
  };
}
