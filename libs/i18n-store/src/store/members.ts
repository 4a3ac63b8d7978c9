import type { SignalStoreFeatureResult, StateSignals, WritableStateSource } from '@ngrx/signals';

/** What a store offers once it has the given features. */
export type Members<Features extends SignalStoreFeatureResult> = StateSignals<Features['state']> &
  Features['props'] &
  Features['methods'] &
  WritableStateSource<Features['state']>;
