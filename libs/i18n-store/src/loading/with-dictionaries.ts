import {
  type EmptyFeatureResult,
  patchState,
  type SignalStoreFeature,
  signalStoreFeature,
  type,
  watchState,
  withProps,
  withState,
} from '@ngrx/signals';
import { untracked } from '@angular/core';
import { type Dictionary, type FlatDictionary, flattenDictionary } from 'ngx-i18n-store/messages';
import type { ScopesFeature } from '../scopes/with-scopes';
import { type Load, loadId } from './load';
import { setEntry } from './set-entry';

/** Dictionaries by language, then by scope. */
export type Dictionaries = ReadonlyMap<string, ReadonlyMap<string, FlatDictionary>>;

/** Few slices with `Map`s as leaves, because `patchState` walks the slices and proxies plain objects. */
export interface DictionariesState {
  dictionaries: Dictionaries;
  /** What `setMessages` added, by language. */
  overrides: ReadonlyMap<string, FlatDictionary>;
  /** The status of each dictionary that was asked for, by `loadId`. */
  loads: ReadonlyMap<string, Load>;
  /** The dictionary that `loads` last changed for, which tells the lookup what to redraw. */
  lastLoad: Load | null;
  /** The scopes of each route that was entered, by path. */
  routes: ReadonlyMap<string, readonly string[]>;
}

interface Added extends EmptyFeatureResult {
  state: DictionariesState;
  props: {
    /** Called in turn, untracked, after each change of the state. */
    watchers: Set<(state: DictionariesState) => void>;
    /** Records where a load stands (`'idle'` drops it) and, if given, its answer. */
    record(load: Load, dictionary?: FlatDictionary | null): void;
    setMessages(language: string, dictionary: Dictionary): void;
  };
}

export type DictionariesFeature = ScopesFeature & Added;

export function withDictionaries(): SignalStoreFeature<ScopesFeature, Added> {
  return signalStoreFeature(
    type<ScopesFeature>(),
    withState((): DictionariesState => ({
      dictionaries: new Map(),
      overrides: new Map(),
      loads: new Map(),
      lastLoad: null,
      routes: new Map(),
    })),
    withProps((store) => {
      const watchers: Added['props']['watchers'] = new Set();
      // One for all: each `watchState` would rebuild the state on every change.
      watchState(store, (state) => watchers.forEach((watch) => watch(state)));

      return {
        watchers,

        record(load: Load, dictionary?: FlatDictionary | null): void {
          const { language, scope, status } = load;
          patchState(store, ({ loads, dictionaries }) => {
            if (dictionary !== undefined) {
              const scopes = setEntry(dictionaries.get(language), scope, dictionary);
              dictionaries = setEntry(dictionaries, language, scopes.size ? scopes : null);
            }
            loads = setEntry(loads, loadId(language, scope), status === 'idle' ? null : load);
            return { loads, dictionaries, lastLoad: load };
          });
        },

        setMessages(tag: string, dictionary: Dictionary): void {
          untracked(() =>
            patchState(store, ({ overrides }) => {
              const language = store.require(tag);
              const messages = [
                ...(overrides.get(language) ?? []),
                ...flattenDictionary(dictionary),
              ];
              return { overrides: setEntry(overrides, language, new Map(messages)) };
            }),
          );
        },
      };
    }),
  );
}
