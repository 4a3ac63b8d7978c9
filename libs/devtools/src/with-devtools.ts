import { afterNextRender, EnvironmentInjector, inject, provideAppInitializer } from '@angular/core';
import type { I18nFeature } from 'ngx-i18n-store';
import { Recorder } from './recording/recorder';

declare const ngDevMode: unknown;

/**
 * Adds a panel that shows what loads, what is missing and where text comes from. Its button sits in
 * a corner of the page, and Alt+Shift+I opens it too. A production build holds none of it.
 *
 * @example
 * provideI18nStore({ languages }, withDevtools());
 */
export function withDevtools(): I18nFeature {
  // The import has to lie inside this block, or a bundler would still emit its chunk.
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    const start = (): void => {
      const injector = inject(EnvironmentInjector);
      const recorder = new Recorder();
      afterNextRender(
        () =>
          void import('./panel/mount-panel').then(({ mountPanel }) =>
            mountPanel(injector, recorder),
          ),
      );
    };
    // An app initializer, so that it wraps the other features whatever their order.
    return { providers: [provideAppInitializer(start)] };
  }
  return { providers: [] };
}
