import {
  assertInInjectionContext,
  DestroyRef,
  DOCUMENT,
  inject,
  Injector,
  PendingTasks,
  runInInjectionContext,
} from '@angular/core';
import {
  I18N_CONFIG,
  type I18nConfig,
  I18nStore,
  type InternalStore,
  LOADER_MEMORY,
} from '../core';

/** Whether `provideI18nStore` is among the providers of the current injector. */
export function hasConfiguredStore(): boolean {
  return !!inject(I18N_CONFIG, { self: true, optional: true });
}

/** Makes a store that `provideI18nStore` did not set up, for a layer that follows another library's rules. */
export function createOwnStore(config: I18nConfig): InternalStore {
  const providers = [{ provide: I18N_CONFIG, useValue: config }];
  const injector = Injector.create({ parent: inject(Injector), providers });
  inject(DestroyRef).onDestroy(() => injector.destroy());
  return runInInjectionContext(injector, () => new I18nStore() as unknown as InternalStore);
}

/** Runs `create` in the current injection context, or else in one that has just what a store needs. */
export function inAnyContext<T>(create: () => T): T {
  if (isInInjectionContext()) return create();
  const providers = [
    { provide: DOCUMENT, useValue: {} },
    { provide: LOADER_MEMORY, useValue: new Map() },
    { provide: PendingTasks, useValue: { add: () => () => undefined } },
  ];
  return runInInjectionContext(Injector.create({ providers }), create);
}

function isInInjectionContext(): boolean {
  try {
    assertInInjectionContext(inAnyContext);
    return true;
  } catch {
    return false;
  }
}
