import { inject, untracked } from '@angular/core';
import { type EmptyFeatureResult, type SignalStoreFeature, withProps } from '@ngrx/signals';
import type { LookupFeature } from '../lookup/with-lookup';
import type { Scope } from '../scopes/scope';
import { type Load, loadId } from './load';
import { LOADER_MEMORY } from './loader-memory';

interface Added extends EmptyFeatureResult {
  props: {
    /** Requests what is neither loaded nor on its way; by default, all scopes in use. */
    need(names?: string[]): void;
    /** Keeps scopes in use until the returned function is called. It requests nothing. */
    hold(names: readonly string[]): () => void;
    /** Loads scopes and keeps them in use until the returned function is called. */
    use(scopes: readonly Scope[]): () => void;
    /** Whether each scope has answered or failed in each language, or has gone out of use. */
    settled(languages: string[], names?: string[]): boolean;
    /** Calls `then` as soon as `ready` holds: in the same turn as the change that brings it about. */
    when(ready: () => boolean, then: () => void): void;
    /** Resolves once scopes, by default all in use, are settled for the language then shown. */
    shown(names?: string[]): Promise<void>;
    /** Ends the requests that nobody waits for, and drops the errors of languages given up. */
    sweep(): void;
    load(...scopes: Scope[]): Promise<void>;
    reload(): Promise<void>;
  };
}

export type NeedsFeature = LookupFeature & Added;

/** Decides what is loaded: each scope in use, in each wanted language, once. */
export function withNeeds(): SignalStoreFeature<LookupFeature, Added> {
  return withProps((store) => {
    const { uses, watchers } = store;
    const memory = inject(LOADER_MEMORY);
    const inUse = (): string[] => [...uses.keys()];
    const statusOf = (language: string, scope: string): string | undefined =>
      store.loads().get(loadId(language, scope))?.status;
    const isWanted = (load: Load): boolean => store.wanted().includes(load.language);

    function hold(names: readonly string[], change = 1): () => void {
      for (const name of names) {
        const count = (uses.get(name) ?? 0) + change;
        if (count) uses.set(name, count);
        else uses.delete(name);
      }
      return () => hold(names, -1);
    }

    function need(names = inUse(), again = false): void {
      untracked(() => {
        for (const language of new Set(store.wanted())) {
          for (const name of names) {
            if (again || (statusOf(language, name) ?? 'error') === 'error')
              store.request(language, name);
          }
        }
      });
    }

    function settled(languages: string[], names = inUse()): boolean {
      const isAwaited = (name: string): boolean =>
        uses.has(name) &&
        languages.some((language) => (statusOf(language, name) ?? 'loading') === 'loading');
      // From the end, where the scopes that answer last tend to be: this runs on every change.
      return names.findLastIndex(isAwaited) < 0;
    }

    function when(ready: () => boolean, then: () => void): void {
      const check = (): unknown => ready() && watchers.delete(check) && then();
      watchers.add(check);
      untracked(check);
    }

    function shown(names?: string[]): Promise<void> {
      return new Promise((resolve) => when(() => settled(store.chain(), names), resolve));
    }

    function use(scopes: readonly Scope[]): () => void {
      const names = store.register(scopes);
      const release = hold(names);
      need(names);
      return release;
    }

    hold(store.register(['', ...(store.config.scopes ?? [])], true));

    return {
      hold,
      need,
      settled,
      when,
      shown,
      use,

      sweep(): void {
        for (const load of store.loads().values()) {
          const isIdle = !isWanted(load) || (load.status === 'loading' && !uses.has(load.scope));
          if (isIdle && load.status !== 'loaded') store.forget(load);
        }
      },

      load(...scopes: Scope[]): Promise<void> {
        const names = store.register(scopes, true);
        use(names);
        return shown(names);
      },

      reload: (): Promise<void> =>
        untracked(() => {
          memory.clear();
          for (const load of store.loads().values()) {
            if (!isWanted(load) || !uses.has(load.scope)) store.forget(load);
          }
          need(inUse(), true);
          return shown();
        }),
    };
  });
}
