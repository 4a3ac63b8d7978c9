import { computed, type Signal } from '@angular/core';
import { type EmptyFeatureResult, type SignalStoreFeature, withProps } from '@ngrx/signals';
import { type LoadError, loadId, type LoadStatus } from './load';
import type { DictionariesFeature } from './with-dictionaries';

interface Added extends EmptyFeatureResult {
  props: {
    languages: Signal<readonly string[]>;
    loading: Signal<boolean>;
    errors: Signal<LoadError[]>;
    scopeStatus(name: string): Signal<LoadStatus>;
    routeStatus(path: string): Signal<LoadStatus>;
  };
}

export type StatusFeature = DictionariesFeature & Added;

/** Of several loads, the first of these that any has is the status of all. */
const PRECEDENCE = ['loading', 'error', 'idle', 'loaded'] as const;

/** What applications read about loading, all derived from the `loads` in the state. */
export function withStatus(): SignalStoreFeature<DictionariesFeature, Added> {
  return withProps((store) => {
    function statusOf(names: readonly string[] = []): LoadStatus {
      const statuses = names.flatMap((name) =>
        store.wanted().map(
          (language) =>
            store.loads().get(loadId(language, name))?.status ??
            // A scope that is out of use stays loaded while a switch is on its way without it.
            (store.chain().includes(language) && 'idle'),
        ),
      );
      return PRECEDENCE.find((status) => statuses.includes(status)) ?? 'idle';
    }

    return {
      languages: computed(
        () =>
          store.listed() ?? [...new Set([store.language(), ...store.dictionaries().keys()])].sort(),
        { equal: (a, b) => `${a}` === `${b}` },
      ),
      loading: computed(() =>
        [...store.loads().values()].some((load) => load.status === 'loading'),
      ),
      errors: computed(() => [...store.loads().values()].flatMap((load) => load.error ?? [])),
      scopeStatus: (name: string) => computed(() => statusOf([name])),
      routeStatus: (path: string) => computed(() => statusOf(store.routes().get(path))),
    };
  });
}
