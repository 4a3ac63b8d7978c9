import { DOCUMENT, inject, untracked } from '@angular/core';
import {
  type EmptyFeatureResult,
  patchState,
  type SignalStoreFeature,
  withProps,
} from '@ngrx/signals';
import type { I18nError } from 'ngx-i18n-store/messages';
import { loadId } from '../loading/load';
import type { NeedsFeature } from '../loading/with-needs';

interface Added extends EmptyFeatureResult {
  props: {
    setLanguage(tag: string): Promise<boolean>;
    /** Shows a language now, whatever is loaded. */
    commit(language: string): void;
    /** Loads the first language. It never rejects, so the application starts whatever fails. */
    start(): Promise<void>;
  };
}

export type SwitchingFeature = NeedsFeature & Added;

/** The atomic switch: load all that is in use, then change the language in one patch. */
export function withSwitching(): SignalStoreFeature<NeedsFeature, Added> {
  return withProps((store) => {
    const { seams } = store;
    const html = inject(DOCUMENT).documentElement;
    const defaultLanguage = store.language();
    let lastAsked: string | undefined;

    function commit(language: string, pendingLanguage: string | null = null): void {
      patchState(store, { language, pendingLanguage });
      if (store.config.updateDocument === false) return;
      html.setAttribute('lang', store.language().replaceAll('_', '-'));
      html.setAttribute('dir', store.direction());
    }

    /** Why a language cannot be shown, once its root dictionaries are settled. */
    function obstacle(language: string): I18nError | undefined {
      const hasRoot = (tag: string): unknown => store.dictionaries().get(tag)?.has('');
      const errorOf = (tag: string): I18nError | undefined =>
        store.loads().get(loadId(tag, ''))?.error;
      const lineage = store.chainOf(language, []);
      const isServed = errorOf(language)
        ? hasRoot(language)
        : lineage.some(hasRoot) || store.overrides().has(language);
      if (isServed) return undefined;
      // As a failure, so that it shows in `errors()` and the next switch asks again.
      return (
        lineage.map(errorOf).find(Boolean) ??
        store.fail(language, '', 'no-dictionary', 'there is none')
      );
    }

    function show(tag: string): Promise<boolean> {
      return new Promise((resolve, reject) => {
        const language = (lastAsked = store.require(seams.guard?.(tag) ?? tag));
        const chain = store.chainOf(language);
        patchState(store, { pendingLanguage: language === store.language() ? null : language });
        store.sweep();
        store.need();
        const isOvertaken = (): boolean => lastAsked !== language;
        // The root first, so that its failure need not wait for the scopes.
        store.when(
          () => isOvertaken() || store.settled(chain, ['']),
          () => {
            const error = !isOvertaken() && obstacle(language);
            store.when(
              () => !!error || isOvertaken() || store.settled(chain),
              () => {
                if (isOvertaken()) return resolve(false);
                commit(error ? store.language() : language);
                return error ? reject(error) : resolve(true);
              },
            );
          },
        );
      });
    }

    async function start(): Promise<void> {
      const first = (!lastAsked && seams.firstLanguage?.()) || store.language();
      commit(first, store.pendingLanguage());
      store.need();
      await store.shown();
      if (!lastAsked && obstacle(first) && first !== defaultLanguage)
        await show(defaultLanguage).catch(() => false);
      return new Promise((resolve) => store.when(() => !store.pendingLanguage(), resolve));
    }

    seams.setLanguage = show;
    return {
      commit,
      start,
      setLanguage: (tag: string) => untracked(() => seams.setLanguage(tag)),
    };
  });
}
