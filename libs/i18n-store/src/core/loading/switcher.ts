import { DestroyRef, inject, untracked } from '@angular/core';
import type { LoadError } from '../contract/load';
import { loadError } from '../contract/store-error';
import type { DictionaryTable } from '../dictionaries/dictionary-table';
import type { Languages } from '../language/languages';
import type { Door } from '../state/door';
import type { Writer } from '../state/writer';
import type { LoadRunner } from './load-runner';
import type { Needs } from './needs';
import { nextSwitchStep, type SwitchTarget } from './next-switch-step';

/** The atomic switch: it loads all that is in use, and then changes the language in one update. */
export interface Switcher {
  /** Gives `true` once the language is shown and `false` if it is overtaken. It rejects if it fails. */
  switchTo(tag: string): Promise<boolean>;
  /** The same, through the features. */
  setLanguage(tag: string): Promise<boolean>;
  /** Loads the shown language, or leaves the choice to the features. It starts whatever fails to load. */
  start(): Promise<void>;
  /** Resolves when `start` has ended. */
  readonly started: Promise<void>;
}

/** Whether the language is shown, or the switch's failure. */
type Outcome = boolean | Promise<never>;

/** One call that waits for a switch. Calls for the same language wait together. */
interface Call extends SwitchTarget {
  readonly resolve: (outcome: Outcome) => void;
}

export function createSwitcher(
  store: Door & Writer & Languages & DictionaryTable & LoadRunner & Needs,
): Switcher {
  const owner = inject(DestroyRef);
  const calls: Call[] = [];
  let markStarted: () => void;

  function resolveAll(outcome: Outcome): void {
    for (const call of calls.splice(0)) call.resolve(outcome);
  }

  function failureOf({ language, languages }: Call): LoadError {
    const failure = languages.map((tag) => store.loadOf(tag, '')?.error).find(Boolean);
    if (failure) return failure;
    // As a failure of each, so that the next switch asks again.
    for (const tag of languages) store.forget({ language: tag, scope: '' });
    const error = loadError('no-dictionary', { language, scope: '' }, 'there is none');
    store.fail(error);
    return error;
  }

  store.follow(() => {
    const [first] = calls;
    if (!first) return;
    const step = nextSwitchStep(first, store);
    if (step === 'wait') return;
    if (step === 'commit') {
      store.show(first.language);
      resolveAll(true);
    } else {
      resolveAll(Promise.reject(failureOf(first)));
    }
    store.configure({ pending: null });
    store.sweep();
  });

  function switchTo(tag: string): Promise<boolean> {
    return new Promise((resolve) => {
      if (owner.destroyed) return resolve(false);
      const language = store.require(tag);
      const chain = store.chainOf(language);
      if (calls[0]?.language !== language) resolveAll(false);
      calls.push({ language, chain, languages: store.chainOf(language, []), resolve });
      store.update(() => {
        store.configure({ pending: language === store.settings().shown ? null : language });
        store.sweep();
        store.need(undefined, chain);
      });
    });
  }

  async function start(): Promise<void> {
    store.update(() => {
      store.need();
      // Its failure has been reported.
      if (!calls.length) switchTo(store.settings().shown).catch(() => undefined);
      // After the requests have left: the direction takes the page's first `Intl` object, which is slow.
      store.later(() => store.show(store.settings().shown));
    });
    await store.when(() => !calls.length && !store.isLoading(store.chain()));
  }

  owner.onDestroy(() => {
    resolveAll(false);
    // Which also ends every wait.
    store.configure({ pending: null });
  });

  return {
    switchTo,
    setLanguage: (tag) => untracked(() => store.step('choose', tag, switchTo)),
    started: new Promise((resolve) => (markStarted = resolve)),
    start: () => store.step('start', undefined, start).finally(markStarted),
  };
}
