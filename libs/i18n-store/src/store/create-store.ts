import type { Type } from '@angular/core';
import { signalStore } from '@ngrx/signals';
import { withLanguage } from '../language/with-language';
import { withSwitching } from '../language/with-switching';
import { withDictionaries } from '../loading/with-dictionaries';
import { withLoading } from '../loading/with-loading';
import { withNeeds } from '../loading/with-needs';
import { withStatus } from '../loading/with-status';
import { withLookup } from '../lookup/with-lookup';
import { withTranslating } from '../lookup/with-translating';
import { withScopes } from '../scopes/with-scopes';
import { withSeams } from './with-seams';
import type { InternalStore } from './internal-store';

/** Composes the store. Each feature builds on those above it. The state is protected by types alone, which the cast lifts. */
export function createStore(): Type<InternalStore> {
  return signalStore(
    withSeams(),
    withLanguage(),
    withScopes(),
    withDictionaries(),
    withLoading(),
    // Before every other watcher of the state, so that they all read current text.
    withLookup(),
    withTranslating(),
    withNeeds(),
    withSwitching(),
    withStatus(),
  ) as Type<InternalStore>;
}
