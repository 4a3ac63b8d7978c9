import {
  type EmptyFeatureResult,
  type SignalStoreFeature,
  watchState,
  withProps,
} from '@ngrx/signals';
import type { DictionariesFeature } from '../loading/with-dictionaries';

interface Added extends EmptyFeatureResult {
  props: {
    /** Called in turn, untracked, after each change of the state. */
    watchers: Set<(state: DictionariesFeature['state']) => void>;
  };
}

export type WatchersFeature = DictionariesFeature & Added;

/** One `watchState` for all of the store's own watchers: each would rebuild the state on every change. */
export function withWatchers(): SignalStoreFeature<DictionariesFeature, Added> {
  return withProps((store) => {
    const watchers: Added['props']['watchers'] = new Set();
    watchState(store, (state) => watchers.forEach((watch) => watch(state)));
    return { watchers };
  });
}
