import { DOCUMENT, inject, untracked } from '@angular/core';
import {
  patchState,
  type SignalStoreFeature,
  signalStoreFeature,
  type,
  withMethods,
} from '@ngrx/signals';
import { type I18nError, languageLineage } from 'ngx-i18n-store/messages';
import { storeError } from '../errors/store-error';
import { loadId } from '../loading/load';
import type { NeedsFeature } from '../loading/with-needs';

export type SwitchingFeature = NeedsFeature & {
  methods: {
    setLanguage(tag: string): Promise<boolean>;
    /** Shows a language now, whatever is loaded. */
    commit(language: string): void;
    /** Loads the first language. It never rejects, so the application starts whatever fails. */
    start(): Promise<void>;
  };
};

/** The atomic switch: load all that is in use, then change the language in one patch. */
export function withSwitching(): SignalStoreFeature<NeedsFeature, SwitchingFeature> {
  return signalStoreFeature(
    type<NeedsFeature>(),
    withMethods((store) => {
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
        const lineage = store
          .chainOf(language)
          .slice(0, languageLineage(language, store.listed()).length);
        const errors = lineage.map((tag) => store.loads().get(loadId(tag, ''))?.error);
        const found = lineage.findIndex((tag) => store.dictionaries().get(tag)?.has(''));
        if (found === 0) return undefined;
        if (errors[0] || found > 0) return errors[0];
        return (
          errors.find(Boolean) ??
          (store.overrides().has(language)
            ? undefined
            : storeError('no-dictionary', `The language "${language}" has no root dictionary`))
        );
      }

      function show(tag: string): Promise<boolean> {
        return new Promise((resolve, reject) => {
          const language = (lastAsked = store.require(seams.guard?.(tag) ?? tag));
          const chain = store.chainOf(language);
          patchState(store, { pendingLanguage: language === store.language() ? null : language });
          store.sweep();
          store.need();
          store.when(
            () =>
              lastAsked !== language ||
              (store.settled(chain, ['']) && (store.settled(chain) || !!obstacle(language))),
            () => {
              if (lastAsked !== language) return resolve(false);
              const error = obstacle(language);
              commit(error ? store.language() : language);
              return error ? reject(error) : resolve(true);
            },
          );
        });
      }

      async function start(): Promise<void> {
        const first = (lastAsked ? undefined : seams.firstLanguage?.()) ?? store.language();
        commit(first, store.pendingLanguage());
        store.need();
        await store.shown();

        const error = !lastAsked && obstacle(first);
        if (error) {
          // A failed load has been reported already.
          if (error.code === 'no-dictionary') seams.report(error);
          if (first !== defaultLanguage) await show(defaultLanguage).catch(() => false);
        }
        await new Promise<void>((resolve) => store.when(() => !store.pendingLanguage(), resolve));
      }

      seams.setLanguage = show;
      return {
        commit,
        start,
        setLanguage: (tag: string) => untracked(() => seams.setLanguage(tag)),
      };
    }),
  ) as SignalStoreFeature<NeedsFeature, SwitchingFeature>;
}
