import { DestroyRef, inject } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { internalAbandonSwitch, internalNeedScopes, internalPrepareSwitch } from 'ngx-i18n-store';
import {
  type FallbackLangChangeEvent,
  internalConfiguredSwitcher,
  type LangChangeEvent,
  type Language,
  type TranslateStore as LanguageView,
  type Translation,
} from 'ngx-i18n-store/ngx-translate';
import { concatMap, forkJoin, map, type Observable, of, type Subject, take } from 'rxjs';
import type { TranslateStore } from '../store/translate-store';
import type { Loaded } from './dictionary-loads';
import type { RequestOrder } from './request-order';

/** The part of a root service that decides when a language or its fallbacks show. */
export interface LanguageSwitch {
  use(lang: Language): Loaded;
  fallBackOn(langs: readonly Language[]): Observable<Translation[]>;
  /** The language of the last `use`, which may still be loading. */
  requested(): Language | undefined;
  /** What `get` has to wait for, besides the services' own loads. */
  awaited(): Observable<unknown> | undefined;
}

/** What a switch needs of its service. */
export interface SwitchOwner {
  readonly messages: TranslateStore;
  /** Holds the language and the fallbacks. */
  readonly view: LanguageView;
  readonly order: RequestOrder;
  readonly langChanges: Subject<LangChangeEvent>;
  readonly fallbackChanges: Subject<FallbackLangChangeEvent>;
  /** The messages of a language, which are loaded if need be. */
  need(lang: Language): Loaded;
}

/** Switches in the order of ngx-translate 18, for a store that nothing else configures. */
export function standaloneSwitch(owner: SwitchOwner): LanguageSwitch {
  const { messages, view, order } = owner;
  const store = view.internalStore;
  const destroyRef = inject(DestroyRef);
  let lastUsed: Language | undefined;
  let lastFallbackRequest = 0;

  return {
    requested: () => lastUsed,
    awaited: () => undefined,

    use(lang) {
      const request = order.next();
      const before = { shown: view.getCurrentLang(), used: lastUsed };
      lastUsed = lang;
      if (!before.shown) view.setCurrentLang(lang, false);
      const root = owner.need(lang);
      const scopes = internalPrepareSwitch(store, lang);
      const loaded = root.pipe(concatMap((tree) => scopes.pipe(map(() => tree))));

      loaded.pipe(take(1)).subscribe({
        next() {
          if (lastUsed !== lang) return;
          view.setCurrentLang(lang, false);
          const event = { lang, translations: messages.getTranslations(lang) };
          owner.langChanges.next(order.stamp(event, request));
        },
        error() {
          internalAbandonSwitch(store, lang);
          if (lastUsed !== lang) return;
          view.setCurrentLang(before.shown, false);
          lastUsed = before.used;
        },
        complete: () => internalAbandonSwitch(store, lang),
      });
      return loaded;
    },

    fallBackOn(langs) {
      const request = order.next();
      lastFallbackRequest = request;
      if (!view.getFallbackLang()) view.setFallbackLangs(langs, false);
      const loaded = all(langs.map(owner.need));
      internalNeedScopes(store);

      loaded.pipe(takeUntilDestroyed(destroyRef)).subscribe({
        next([translations = {}]) {
          if (lastFallbackRequest !== request) return;
          if (langs.some((lang) => order.isDeletedSince(lang, request))) return;
          view.setFallbackLangs(langs, false);
          internalNeedScopes(store);
          const event = { lang: langs[0] ?? '', translations };
          owner.fallbackChanges.next(
            order.stamp(langs.length === 1 ? event : { ...event, langs }, request),
          );
        },
        // The failure has been reported.
        error: () => undefined,
      });
      return loaded;
    },
  };
}

/** Leaves switching to a store that `provideI18nStore` set up, with all its features. */
export function configuredSwitch(owner: SwitchOwner): LanguageSwitch {
  const { view } = owner;
  const switcher = internalConfiguredSwitcher(view);
  view.onLangChange.subscribe(owner.langChanges);
  view.onFallbackLangChange.subscribe(owner.fallbackChanges);
  return {
    use: switcher.use,
    fallBackOn: (langs) => all(switcher.fallBackOn(langs)),
    requested: () => undefined,
    awaited: switcher.awaited,
  };
}

function all(loads: Loaded[]): Observable<Translation[]> {
  return loads.length ? forkJoin(loads.map((load) => load.pipe(take(1)))) : of([]);
}
