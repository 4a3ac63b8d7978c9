import {
  assertInInjectionContext,
  DestroyRef,
  DOCUMENT,
  inject,
  Injector,
  PendingTasks,
  type ProviderToken,
  runInInjectionContext,
  type ValueProvider,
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
  // An injector that a test makes by hand has none of these.
  const orElse = (provide: ProviderToken<unknown>, standIn: object): ValueProvider => ({
    provide,
    useValue: inject(provide, { optional: true }) ?? standIn,
  });
  const providers = [
    { provide: I18N_CONFIG, useValue: config },
    orElse(DOCUMENT, {}),
    orElse(LOADER_MEMORY, new Map()),
    orElse(PendingTasks, { add: () => () => undefined }),
  ];
  const injector = Injector.create({ parent: inject(Injector), providers });
  inject(DestroyRef).onDestroy(() => injector.destroy());
  return runInInjectionContext(injector, () => new I18nStore() as unknown as InternalStore);
}

/** Runs `create` in the current injection context, or else in an empty one. */
export function inAnyContext<T>(create: () => T): T {
  return isInInjectionContext()
    ? create()
    : runInInjectionContext(Injector.create({ providers: [] }), create);
}

function isInInjectionContext(): boolean {
  try {
    assertInInjectionContext(inAnyContext);
    return true;
  } catch {
    return false;
  }
}
