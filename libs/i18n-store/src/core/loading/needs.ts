import { DestroyRef, inject, untracked } from '@angular/core';
import type { Load } from '../contract/load';
import { type Scope, toDefinition } from '../contract/scope';
import type { DictionaryTable } from '../dictionaries/dictionary-table';
import type { KnownScope, ScopeRegistry } from '../dictionaries/scope-registry';
import type { Languages } from '../language/languages';
import type { Door } from '../state/door';
import type { Writer } from '../state/writer';
import type { LoadRunner } from './load-runner';
import { LOADER_MEMORY } from './loader-memory';
import { isDue, isWanted } from './wanted-loads';

/** Knows which scopes are in use, and keeps each loaded in each wanted language, once. */
export interface Needs {
  /** Makes scopes known, and gives their names. It requests nothing that nobody asked for before. */
  define(scopes: readonly (Scope | KnownScope)[]): string[];
  /** Keeps scopes in use until the returned function is called. It starts and ends no request. */
  hold(scopes: readonly (Scope | KnownScope)[]): () => void;
  inUse(): string[];
  /** Requests what is neither loaded nor on its way: by default, all that is in use and wanted. */
  need(names?: readonly string[], languages?: readonly string[]): void;
  /** Loads what is in use, and was never asked for, in languages that some text names. */
  demand(languages: readonly string[]): void;
  /** Ends the requests that nobody waits for, and drops the errors that concern nobody. */
  sweep(names?: readonly string[]): void;
  /** Resolves when a condition holds. If it does now, it gives nothing. */
  when(isReady: () => boolean): Promise<void> | undefined;
  /** The same for scopes, by default all, that have answered or failed in the shown language. */
  settled(names?: readonly string[]): Promise<void> | undefined;
  load(...scopes: Scope[]): Promise<void>;
  reload(): Promise<void>;
}

export function createNeeds(
  store: Door & Writer & Languages & ScopeRegistry & DictionaryTable & LoadRunner,
): Needs {
  const memory = inject(LOADER_MEMORY);
  const owner = inject(DestroyRef);
  /** How many routes, components and callers hold each scope. */
  const uses = new Map<string, number>();
  /** The languages that text has asked for by name. */
  const demanded = new Set<string>();
  const inUse = (): string[] => [...uses.keys()];

  function isNeeded(load: Load): boolean {
    return isWanted(load, uses, [...store.wanted(), ...demanded]);
  }

  function sweep(names?: readonly string[]): void {
    store.update(() => {
      for (const load of store.loads(names)) {
        if (load.status !== 'loaded' && !isNeeded(load)) store.forget(load);
      }
    });
  }

  function need(names: readonly string[] = inUse(), languages?: readonly string[]): void {
    store.update(() => {
      for (const language of languages ?? store.wanted()) {
        for (const scope of names) {
          if (isDue(store.loadOf(language, scope))) store.request({ language, scope });
        }
      }
    });
  }

  function define(scopes: readonly (Scope | KnownScope)[]): string[] {
    return scopes.map(toDefinition).map((scope) => {
      const gainsLoader = scope.loader && !store.scopeOf(scope.name)?.loader;
      store.update(() => {
        store.register(scope);
        if (!gainsLoader) return;
        // What it has so far came from the store's loader.
        for (const load of store.loads([scope.name])) {
          store.forget(load);
          if (isNeeded(load)) store.request(load);
        }
      });
      return scope.name;
    });
  }

  function hold(scopes: readonly (Scope | KnownScope)[]): () => void {
    const names = define(scopes);
    for (const name of names) uses.set(name, (uses.get(name) ?? 0) + 1);
    return () => {
      for (const name of names) {
        const count = (uses.get(name) as number) - 1;
        if (count) uses.set(name, count);
        else uses.delete(name);
      }
    };
  }

  function when(isReady: () => boolean): Promise<void> | undefined {
    if (untracked(isReady)) return undefined;
    return new Promise((resolve) => {
      const stop = store.follow(() => {
        if (!isReady() && !owner.destroyed) return;
        stop();
        resolve();
      });
    });
  }

  function settled(names: readonly string[] = inUse()): Promise<void> | undefined {
    // From the end, where the scopes that answer last tend to be: this runs on every change.
    const isLoading = (language: string): boolean =>
      names.findLastIndex((name) => store.loadOf(language, name)?.status === 'loading') >= 0;
    return when(() => !store.chain().some(isLoading));
  }

  hold(['', ...(store.config.scopes ?? [])].map(everywhere));

  return {
    define,
    hold,
    inUse,
    need,
    sweep,
    when,
    settled,

    demand(languages) {
      for (const language of languages) {
        demanded.add(language);
        for (const scope of uses.keys()) {
          if (!store.loadOf(language, scope)) store.request({ language, scope });
        }
      }
    },

    async load(...scopes) {
      const names = define(scopes.map(everywhere));
      hold(names);
      need(names);
      await settled(names);
    },

    async reload() {
      store.update(() => {
        memory.clear();
        for (const load of store.loads()) {
          if (isNeeded(load)) store.request(load);
          else store.forget(load);
        }
        need();
      });
      await settled();
    },
  };
}

function everywhere(scope: Scope): KnownScope {
  return { ...toDefinition(scope), isGlobal: true };
}
