import { inject, untracked } from '@angular/core';
import type { I18nError } from 'ngx-i18n-store/messages';
import type { I18nHook } from '../contract/hooks';
import { I18N_CONFIG, type I18nConfig } from '../contract/i18n-config';
import type { RequestOf, ResultOf, Steps } from '../contract/steps';

/** The way from the core to the application's code. No update is under way when it is used. */
export interface Door {
  readonly config: I18nConfig;
  /** Puts the features' steps in place. */
  install(steps: Steps): void;
  /** Runs a step through the features. `base` is what the store does by itself. */
  step<Name extends keyof Steps>(
    name: Name,
    request: RequestOf<Name>,
    base: (request: RequestOf<Name>) => ResultOf<Name>,
  ): ResultOf<Name>;
  /** Whether a feature takes part in a step. */
  hasStep(name: keyof Steps): boolean;
  /** Runs `run` the first time that it sees an id, and gives the same result from then on. */
  once<T>(id: string, run?: () => T): T | undefined;
  /** Reports an error. It never throws. */
  report(error: I18nError): void;
  /** Reports a fault in a text, once for each distinct message, or throws it if a feature asks for that. */
  reportOnce(error: I18nError): void;
  /** Whether `reportOnce` threw this, so that it must reach the caller. */
  mustPass(error: unknown): boolean;
}

export function createDoor(): Door {
  // Past this many distinct faults no more are reported, so that keys from data cannot fill the heap.
  const MAX_REMEMBERED = 100_000;
  const remembered = new Map<string, unknown>();
  let steps: Steps = {};
  let lastFault: unknown = {};

  const step: Door['step'] = (name, request, base) => {
    const hook = steps[name] as I18nHook<typeof request, ReturnType<typeof base>> | undefined;
    return hook ? hook(request, base) : base(request);
  };

  function once<T>(id: string, run?: () => T): T | undefined {
    if (run && !remembered.has(id) && remembered.size < MAX_REMEMBERED) {
      // Before it runs, so that a call back with the same id ends here.
      remembered.set(id, undefined);
      try {
        remembered.set(id, untracked(run));
      } catch (error) {
        remembered.delete(id);
        lastFault = error;
        throw error;
      }
    }
    return remembered.get(id) as T | undefined;
  }

  function report(error: I18nError): void {
    step('report', error, console.warn);
  }

  return {
    config: inject(I18N_CONFIG),
    step,
    hasStep: (name) => !!steps[name],
    once,
    report,
    reportOnce: (error) => once(error.message, () => step('raise', error, report)),
    mustPass: (error) => error === lastFault,
    install(given) {
      steps = given;
    },
  };
}
