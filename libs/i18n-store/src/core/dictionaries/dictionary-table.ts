import { untracked } from '@angular/core';
import { type Dictionary, type FlatDictionary, flattenDictionary } from 'ngx-i18n-store/messages';
import type { Load } from '../contract/load';
import type { Languages } from '../language/languages';
import type { Writer } from '../state/writer';

/** Dictionaries by language, then by scope. */
export type Dictionaries = ReadonlyMap<string, ReadonlyMap<string, FlatDictionary>>;

/** Owns the text and the status of each load. It changes in place, so an answer costs the same among 5 scopes as among 500. */
export interface DictionaryTable {
  /** The loads of some scopes, or of all, in every language. It is reactive. */
  loads(scopes?: readonly string[]): Load[];
  loadOf(language: string, scope: string): Load | undefined;
  /** A loaded dictionary. The scope `null` stands for what `setMessages` added. To follow it, call `track`. */
  dictionary(language: string, scope: string | null): FlatDictionary | null | undefined;
  /** Whether a dictionary is loading in one of the languages. */
  isLoading(languages: readonly string[]): boolean;
  /** Reactively, a copy that later changes leave as it is. It is the same one until a dictionary changes. */
  snapshot(): Dictionaries;
  /** Records where a load stands. `'idle'` drops it. */
  record(load: Load): void;
  setMessages(tag: string, dictionary: Dictionary): void;
  forgetMessages(): void;
}

export function createDictionaryTable(store: Writer & Languages): DictionaryTable {
  const byLanguage = new Map<string, Map<string, Load>>();
  const overrides = new Map<string, Map<string, string>>();
  const loadingScopes = new Map<string, Map<string, Load>>();
  let snapshot: Map<string, Map<string, FlatDictionary>> | undefined;

  function loadOf(language: string, scope: string): Load | undefined {
    return byLanguage.get(language)?.get(scope);
  }

  function loads(scopes?: readonly string[]): Load[] {
    store.track();
    return [...byLanguage.values()].flatMap((byScope) =>
      (scopes ?? [...byScope.keys()]).flatMap((scope) => byScope.get(scope) ?? []),
    );
  }

  return {
    loads,
    loadOf,
    isLoading: (languages) => languages.some((language) => loadingScopes.get(language)?.size),
    forgetMessages: () => overrides.clear(),

    dictionary: (language, scope) =>
      scope === null ? overrides.get(language) : loadOf(language, scope)?.dictionary,

    snapshot() {
      store.track();
      if (snapshot) return snapshot;
      snapshot = new Map();
      for (const { language, scope, dictionary } of loads()) {
        if (dictionary) mapAt(snapshot, language).set(scope, dictionary);
      }
      return snapshot;
    },

    record(load) {
      const { language, scope, status, dictionary } = load;
      if (dictionary !== loadOf(language, scope)?.dictionary) snapshot = undefined;
      const all = mapAt(byLanguage, language).set(scope, load);
      const loading = mapAt(loadingScopes, language).set(scope, load);
      if (status === 'idle') all.delete(scope);
      if (status !== 'loading') loading.delete(scope);
      store.note({ load });
    },

    setMessages(tag, dictionary) {
      const language = untracked(() => store.require(tag));
      const messages = flattenDictionary(dictionary);
      messages.forEach((message, key) => mapAt(overrides, language).set(key, message));
      store.note({ language, messages });
    },
  };
}

function mapAt<Value>(maps: Map<string, Map<string, Value>>, name: string): Map<string, Value> {
  const map = maps.get(name) ?? new Map<string, Value>();
  maps.set(name, map);
  return map;
}
