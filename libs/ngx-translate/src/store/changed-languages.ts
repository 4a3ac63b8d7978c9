import { untracked } from '@angular/core';
import { getState } from '@ngrx/signals';
import type { InternalStore } from 'ngx-i18n-store';

/** Returns a function that gives the languages whose text has changed since it was last called. */
export function changedLanguages(store: InternalStore): () => Set<string> {
  let seen = untracked(() => getState(store));
  return () => {
    const [before, now] = [seen, (seen = getState(store))];
    const changed = new Set<string>();
    for (const [id, load] of now.loads === before.loads ? [] : now.loads) {
      const { language, scope } = load;
      const dictionary = now.dictionaries.get(language)?.get(scope);
      const isNew = dictionary && dictionary !== before.dictionaries.get(language)?.get(scope);
      // A scope that fails, or turns out not to exist, lets fallback text show.
      const hasEnded = scope && load.status !== 'loading' && load !== before.loads.get(id);
      if (isNew || hasEnded) changed.add(language);
    }
    for (const [language, messages] of now.overrides) {
      if (messages !== before.overrides.get(language)) changed.add(language);
    }
    return changed;
  };
}
