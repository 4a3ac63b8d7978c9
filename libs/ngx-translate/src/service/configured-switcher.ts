import {
  internalScopeLoadingTest as scopeLoadingTest,
  internalWhenStore as whenStore,
} from 'ngx-i18n-store';
import { from, map, mergeMap, of, throwError } from 'rxjs';
import type { TranslateStore } from '../store/translate-store';
import type { Language } from '../trees/translation';
import type { Loaded, Switcher } from './switcher';

/** Leaves loading and switching to a store that `provideI18nStore` set up, with all its features. */
export function configuredSwitcher(view: TranslateStore): Switcher {
  const store = view.internalStore;
  const rootOf = (lang: Language): { status: string; error?: Error } | undefined =>
    store.loadOf(lang, '');

  function loaded(tag: Language): Loaded {
    const lang = store.match(tag) ?? tag;
    return whenStore(store, () => rootOf(lang)?.status !== 'loading').pipe(
      mergeMap(() => {
        const error = rootOf(lang)?.error;
        return error ? throwError(() => error) : of(view.getTranslations(lang));
      }),
    );
  }

  const isRootLoading = (): boolean =>
    store.chain().some((lang) => rootOf(lang)?.status === 'loading');
  const isReady = (): boolean =>
    store.loads(['']).length > 0 && !store.pendingLanguage() && !isRootLoading();

  return {
    use(lang) {
      const before = store.language();
      const switched = store.setLanguage(lang).then((isShown) => {
        // ngx-translate announces every use, even of the language that is shown already.
        if (isShown && store.language() === before && !store.pendingLanguage())
          view.setCurrentLang(before);
      });
      // Few callers subscribe. The store has reported a failed load already.
      switched.catch((error) => {
        if (error?.code !== 'load-failed' && error?.code !== 'no-dictionary') store.report(error);
      });
      // A switch that is overtaken or vetoed has loaded nothing.
      return from(switched).pipe(map(() => view.getTranslations(store.match(lang) ?? lang) ?? {}));
    },

    fallBackOn(langs) {
      view.setFallbackLangs(langs, false);
      store.need();
      const isScopeLoading = scopeLoadingTest(store, store.chain);
      whenStore(store, () => !isRootLoading() && !isScopeLoading()).subscribe(() => {
        if (store.settings().fallbacks === langs) view.setFallbackLangs(langs);
      });
      return langs.map(loaded);
    },

    reload(lang) {
      store.request({ language: store.require(lang), scope: '' });
      return loaded(lang);
    },

    reset: (lang) => view.deleteTranslations(lang),
    cancel: (lang) => view.deleteTranslations(lang),
    awaited: () => (isReady() ? undefined : whenStore(store, isReady)),
  };
}
