import { DestroyRef, inject } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import {
  internalAbandonSwitch as abandonSwitch,
  internalNeedScopes as needScopes,
  internalPrepareSwitch as prepareSwitch,
} from 'ngx-i18n-store';
import {
  combineLatest,
  concatMap,
  defer,
  filter,
  map,
  type Observable,
  of,
  ReplaySubject,
  Subject,
  take,
  takeUntil,
} from 'rxjs';
import { compileAnswer } from '../store/compile-tree';
import type { Plugins } from '../store/plugin-scope';
import type { TranslateStore } from '../store/translate-store';
import type { InterpolatableTranslationObject, Language } from '../trees/translation';
import { beginLoad } from './load-status';
import { retrying } from './retrying';
import type { TranslateServiceConfig } from './service-config';
import type { Loaded, Switcher } from './switcher';

/** A failure is reported where the load ends, and the caller gets it too. */
const ignore = (): void => undefined;

/** Loads and switches in the order of ngx-translate 17, for a store that nothing else configures. */
export function standaloneSwitcher(
  view: TranslateStore,
  plugins: Plugins,
  config: TranslateServiceConfig,
): Switcher {
  const store = view.internalStore;
  const destroyRef = inject(DestroyRef);
  const requests = new Map<Language, Loaded>();
  const cancelled = new Subject<Language>();
  let lastUsed: Language | undefined;
  let latest: Observable<unknown> | undefined;

  function load(language: Language): Loaded {
    // Two streams, because the waiters of `get` hear of an answer before the callers of `use` do.
    const compiled = new ReplaySubject<InterpolatableTranslationObject>(1);
    const answered = new ReplaySubject<InterpolatableTranslationObject>(1);
    const result = answered.pipe(take(1));
    requests.set(language, result);
    latest = compiled.pipe(take(1));
    const status = beginLoad(store, language, '');

    function forgetRequest(): void {
      latest = undefined;
      if (requests.get(language) === result) requests.delete(language);
    }

    compiled.subscribe({
      next(tree) {
        view.setTranslations(language, tree, !!config.extend);
        latest = undefined;
      },
      error: ignore,
    });
    let hasAnswered = false;
    defer(() => plugins.currentLoader.getTranslation(language))
      .pipe(
        retrying(config.retry),
        take(1),
        map((raw) => [raw, compileAnswer(plugins.compiler, raw, language)] as const),
        takeUntil(cancelled.pipe(filter((tag) => tag === language))),
        takeUntilDestroyed(destroyRef),
      )
      .subscribe({
        next([raw, tree]) {
          hasAnswered = true;
          compiled.next(tree);
          answered.next(raw);
        },
        error(cause: unknown) {
          forgetRequest();
          status.fail(cause);
          compiled.error(cause);
          answered.error(cause);
        },
        complete() {
          if (!hasAnswered) forgetRequest();
          status.end();
          compiled.complete();
          answered.complete();
        },
      });
    return result;
  }

  function need(lang: Language): Loaded | undefined {
    if (view.hasTranslationFor(lang) && !config.extend) return undefined;
    return requests.get(lang) ?? load(lang);
  }

  /** Runs `apply` once `loaded` emits, and before any other subscriber hears of it. */
  function after(loaded: Observable<unknown>, apply: () => void, giveUp = ignore): void {
    let isApplied = false;
    loaded.subscribe({
      next() {
        isApplied = true;
        apply();
      },
      error: giveUp,
      complete() {
        if (!isApplied) giveUp();
      },
    });
  }

  return {
    use(lang) {
      lastUsed = lang;
      if (!view.getCurrentLang()) view.setCurrentLang(lang, false);
      const root = need(lang);
      const scopes = prepareSwitch(store, lang);
      after(
        (root ?? of({})).pipe(concatMap(() => scopes)),
        () => {
          if (lastUsed === lang) view.setCurrentLang(lang);
        },
        () => abandonSwitch(store, lang),
      );
      return (root ?? of(view.getTranslations(lang))).pipe(
        concatMap((tree) => scopes.pipe(map(() => tree))),
      );
    },

    fallBackOn(langs) {
      if (!view.getFallbackLang()) view.setFallbackLangs(langs, false);
      const roots = langs.map(need);
      needScopes(store);
      after(combineLatest([of({}), ...roots.map((root) => root ?? of({}))]), () => {
        view.setFallbackLangs(langs);
        needScopes(store);
      });
      return langs.map((lang, index) => roots[index] ?? of(view.getTranslations(lang)));
    },

    reload(lang) {
      this.reset(lang);
      const loaded = load(lang);
      // It is no answer to a later `use`, which asks again unless the messages are there by then.
      requests.delete(lang);
      return loaded;
    },

    reset(lang) {
      requests.delete(lang);
      view.deleteTranslations(lang);
    },

    cancel: (lang) => cancelled.next(lang),
    awaited: () => latest,
  };
}
