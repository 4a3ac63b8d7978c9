import { untracked } from '@angular/core';
import { internalCreateOwnStore, internalWatchStore, type Loader } from 'ngx-i18n-store';
import { map, Subject } from 'rxjs';
import type { Translation } from '../config/types';
import { askLoader } from '../plugins/loader';
import { pathOf } from '../values/paths';
import { flattenInto } from '../values/trees';
import type { Backend, BackendOwner } from './backend';
import { FlatTranslation } from './flat-translation';
import { followActiveLang } from './follow-active-lang';
import { mergedMessages } from './merged-messages';
import { createOwnLoads } from './own-loads';

/**
 * For a store that nothing else configures. As in Transloco, a language's files all merge into one
 * object, in the order of their arrival. That object is the store's root dictionary.
 */
export function standaloneBackend(owner: BackendOwner): Backend {
  const { config } = owner;
  const translations = new Map<string, Translation>();
  /** How many requests each language has under way. */
  const requests = new Map<string, number>();
  const textChanges = new Subject<void>();
  /** What this layer has put into the store, as opposed to what the store's own API has. */
  const ownRecords = new WeakSet<object>();

  /** For the store's own scopes, and for its `reload()`. */
  const loader: Loader = ({ language, scope }) =>
    askLoader(owner.loader, pathOf(scope, language), scope ? { scope } : undefined).pipe(
      map((answer) => (scope ? answer : merge(language, flattenInto({}, answer, ''), true))),
    );
  const store = internalCreateOwnStore({
    loader,
    defaultLanguage: config.defaultLang,
    fallbackLanguages: [],
    emptyIsMissing: !config.missingHandler.allowEmpty,
    retry: 0,
    timeout: 0,
    updateDocument: false,
  });
  const isTranspiled = (scope: string): boolean => {
    const definition = store.scopeOf(scope);
    return !definition?.loader && !definition?.syntax;
  };
  const messages = mergedMessages(store, isTranspiled, (language) => translations.get(language));

  function merge(language: string, flat: Translation, keepsRest: boolean): FlatTranslation {
    const all = keepsRest ? { ...translations.get(language), ...flat } : flat;
    const translation = owner.interceptor.preSaveTranslation(all, language);
    translations.set(language, translation);
    messages.forget();
    return new FlatTranslation(translation);
  }

  /** While a request is under way, the store's signals show a key that it may bring as blank. */
  function record(language: string): void {
    const translation = translations.get(language);
    const before = store.dictionary(language, '');
    const isSame = before instanceof FlatTranslation && before.translation === translation;
    const dictionary = isSame ? before : translation && new FlatTranslation(translation);
    const awaited = !!requests.get(language);
    const status = awaited ? 'loading' : dictionary ? 'loaded' : 'idle';
    const load = { language, scope: '', status, dictionary, awaited } as const;
    ownRecords.add(load);
    untracked(() => store.record(load));
  }

  function begin(language: string): () => void {
    let isOver = false;
    requests.set(language, (requests.get(language) ?? 0) + 1);
    record(language);
    return () => {
      if (isOver) return;
      isOver = true;
      requests.set(language, (requests.get(language) as number) - 1);
      record(language);
    };
  }

  internalWatchStore(store, (changes) => {
    const isStores = changes.some(
      ({ load, messages }) => messages || (load?.status === 'loaded' && !ownRecords.has(load)),
    );
    if (isStores) textChanges.next();
  });

  const fallbacksOf = (): string[] => [owner.missingLang() ?? []].flat();
  const wake = followActiveLang(store, owner, fallbacksOf, record);
  return {
    store,
    textChanges,
    isTranspiled,
    fallbacksOf,
    messagesOf: messages.of,
    setActiveLang: owner.announce,
    repeatActiveLang: () => owner.setActiveLang(owner.active.value),
    load: createOwnLoads(owner, { begin, report: store.report }),
    hold: () => () => undefined,
    all: () => translations,
    wake,

    wakeSoon() {
      const language = owner.active.value;
      const end = translations.has(language) ? undefined : begin(language);
      store.show(language);
      queueMicrotask(() => {
        wake();
        end?.();
      });
    },

    write(language, flat, keepsRest) {
      merge(language, flat, keepsRest);
      record(language);
    },
  };
}
