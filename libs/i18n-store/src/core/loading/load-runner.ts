import { DestroyRef, inject, Injector, PendingTasks } from '@angular/core';
import { compileMessage } from 'ngx-i18n-store/messages';
import { map, Subscription } from 'rxjs';
import { type Load, type LoadError, loadId, type LoadTarget } from '../contract/load';
import { type Loader, type MarkedLoader } from '../contract/loader';
import { loadError } from '../contract/store-error';
import type { DictionaryTable } from '../dictionaries/dictionary-table';
import type { Scopes } from '../dictionaries/scope-registry';
import type { Door } from '../state/door';
import type { Writer } from '../state/writer';
import { callLoader } from './call-loader';
import { defaultLoader } from './default-loader';
import type { Failure } from './failure';
import { retryDelay } from './retry-delay';
import { toDictionary, tryLoad } from './try-load';

/** Runs loaders and records their answers. Which dictionaries are needed is decided elsewhere. */
export interface LoadRunner {
  /** Starts a load, in place of any that runs for the same dictionary. */
  request(target: LoadTarget): void;
  /** Ends a load and drops its dictionary. */
  forget(target: LoadTarget): void;
  /** Ends a load, and records and reports its failure. */
  fail(error: LoadError): void;
}

export function createLoadRunner(store: Door & Writer & Scopes & DictionaryTable): LoadRunner {
  const { config } = store;
  const injector = inject(Injector);
  const pendingTasks = inject(PendingTasks);
  const owner = inject(DestroyRef);
  const running = new Map<string, Subscription>();

  function loaderOf(scope: string): Loader {
    if (config.loader === null && !scope) return () => ({});
    const shared: MarkedLoader = config.loader ?? defaultLoader;
    return store.scopeOf(scope)?.loader ?? ((scope && shared.forScopes) || shared);
  }

  /** Ends the load that runs for a dictionary, records what stands in its place, and then goes on. */
  function replace(load: Load, then?: (lifetime: Subscription) => void): void {
    store.update(() => {
      const id = loadId(load);
      const before = running.get(id);
      const lifetime = new Subscription();
      running.set(id, lifetime);
      store.record(load);
      store.later(() => before?.unsubscribe());
      store.later(() => then?.(lifetime));
    });
  }

  function fail(error: LoadError): void {
    const { language, scope } = error;
    const dictionary = store.loadOf(language, scope)?.dictionary;
    replace({ language, scope, status: 'error', dictionary, error }, () => store.report(error));
  }

  function run(target: LoadTarget, lifetime: Subscription): void {
    // A load that answered at once may have ended the switch that this one was for.
    if (lifetime.closed) return;
    const untilAnswer = new Subscription();

    function attempt(failures: number): void {
      const answers = tryLoad(
        (request) =>
          store.step('load', request, (passed) =>
            callLoader(loaderOf(passed.scope), passed, injector),
          ),
        target,
        config.timeout,
      );
      lifetime.add(
        answers.pipe(map(toDictionary)).subscribe({
          next(dictionary) {
            store.record({ ...target, status: 'loaded', dictionary });
            untilAnswer.unsubscribe();
          },
          error(cause?: Failure) {
            const delay = !untilAnswer.closed && retryDelay(cause, failures, config);
            if (!delay) return fail(loadError('load-failed', target, cause));
            const timer = setTimeout(() => attempt(failures + 1), delay);
            lifetime.add(() => clearTimeout(timer));
          },
        }),
      );
    }

    lifetime.add(untilAnswer);
    attempt(0);
    if (untilAnswer.closed) return;
    // Holds server rendering and `whenStable`. A task that ended at once would only cost a change detection.
    untilAnswer.add(pendingTasks.add());
    // A page's first `Intl` objects take 20 ms to make, which a wait for the network can hide.
    const timer = setTimeout(() => compileMessage('{n,plural,other{#}}', target));
    untilAnswer.add(() => clearTimeout(timer));
  }

  owner.onDestroy(() => running.forEach((lifetime) => lifetime.unsubscribe()));

  return {
    fail,

    request({ language, scope }) {
      if (owner.destroyed) return;
      const { dictionary, awaited } = store.loadOf(language, scope) ?? { awaited: true };
      replace({ language, scope, status: 'loading', dictionary, awaited }, (lifetime) =>
        run({ language, scope }, lifetime),
      );
    },

    forget: ({ language, scope }) => replace({ language, scope, status: 'idle' }),
  };
}
