import { DestroyRef, inject, Injector, PendingTasks } from '@angular/core';
import { type EmptyFeatureResult, type SignalStoreFeature, withProps } from '@ngrx/signals';
import { compileMessage, flattenDictionary } from 'ngx-i18n-store/messages';
import { Subscription } from 'rxjs';
import { describe, storeError } from '../errors/store-error';
import { defaultLoader } from '../loaders/default-loader';
import { callLoader } from './call-loader';
import { type Load, type LoadError, loadId } from './load';
import type { Answer, Loader, UnscopedLoader } from './loader';
import { runLoad } from './run-load';
import type { DictionariesFeature } from './with-dictionaries';

interface Added extends EmptyFeatureResult {
  props: {
    /** Starts a load, in place of any that runs for the same dictionary. */
    request(language: string, scope: string): void;
    /** Records and reports a failure. */
    fail(
      language: string,
      scope: string,
      code: 'load-failed' | 'no-dictionary',
      cause: unknown,
    ): LoadError;
    /** Ends a load and drops its dictionary. */
    forget(load: Load): void;
  };
}

export type LoadingFeature = DictionariesFeature & Added;

/** Runs loaders and records their answers. Which dictionaries are needed is decided elsewhere. */
export function withLoading(): SignalStoreFeature<DictionariesFeature, Added> {
  return withProps((store) => {
    const { config, seams } = store;
    const injector = inject(Injector);
    const tasks = inject(PendingTasks);
    const running = new Map<string, Subscription>();
    const owner = inject(DestroyRef);
    owner.onDestroy(() => running.forEach((lifetime) => lifetime.unsubscribe()));

    function loaderOf(scope: string): Loader {
      const shared: UnscopedLoader | null | undefined = config.loader;
      if (shared === null && !scope) return () => ({});
      return (
        store.definitions.get(scope)?.loader ??
        (scope && shared?.unscoped ? () => null : (shared ?? defaultLoader))
      );
    }

    seams.load = (request) => callLoader(loaderOf(request.scope), request, injector);

    function fail(
      language: string,
      scope: string,
      code: 'load-failed' | 'no-dictionary',
      cause: unknown,
    ): LoadError {
      const subject = scope ? `"${scope}"` : 'the root dictionary';
      const problem = `Could not load ${subject} for "${language}": ${describe(cause)}`;
      const error = Object.assign(storeError(code, problem, cause), { language, scope });
      store.record({ language, scope, status: 'error', error });
      seams.report(error);
      return error;
    }

    function request(language: string, scope: string): void {
      if (owner.destroyed) return;
      const id = loadId(language, scope);
      const before = store.loads().get(id);
      const lifetime = new Subscription();
      const firstAnswer = new Subscription();
      lifetime.add(firstAnswer);
      running.get(id)?.unsubscribe();
      running.set(id, lifetime);

      function giveUp(cause: unknown): void {
        fail(language, scope, 'load-failed', cause);
        lifetime.unsubscribe();
      }

      function next(answer: Answer): void {
        let dictionary;
        try {
          dictionary = answer === null ? null : flattenDictionary(answer);
        } catch (cause) {
          return giveUp(cause);
        }
        store.record({ language, scope, status: 'loaded' }, dictionary);
        firstAnswer.unsubscribe();
      }

      store.record({ language, scope, status: 'loading', awaited: !before || before.awaited });
      runLoad(
        (signal) =>
          seams.load({
            language,
            scope,
            get signal() {
              return signal();
            },
          }),
        config,
        lifetime,
        next,
        giveUp,
      );
      if (firstAnswer.closed) return;
      // Holds server rendering and `whenStable`. A task that ended at once would only cost a change detection.
      firstAnswer.add(tasks.add());
      // A page's first `Intl` objects take milliseconds to make, which the wait can hide.
      if (!scope) compileMessage('{n,plural,other{#}}', { language }).format({ n: 0 });
    }

    function forget({ language, scope }: Load): void {
      running.get(loadId(language, scope))?.unsubscribe();
      store.record({ language, scope, status: 'idle' }, null);
    }

    return { request, forget, fail };
  });
}
