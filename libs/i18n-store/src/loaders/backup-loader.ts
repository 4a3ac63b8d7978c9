import { inject, Injector } from '@angular/core';
import { catchError } from 'rxjs';
import { callLoader } from '../loading/call-loader';
import type { Loader, UnscopedLoader } from '../loading/loader';

/**
 * Asks `backup` when `loader` fails, as when a deploy has removed the chunk behind an `import()`.
 *
 * @example
 * loaderWithBackup(inlineLoader({ de: () => import('./de.json') }), httpLoader());
 */
export function loaderWithBackup(loader: Loader, backup: Loader): Loader {
  const combined: UnscopedLoader = (request) => {
    const injector = inject(Injector);
    return callLoader(loader, request, injector).pipe(
      catchError(() => callLoader(backup, request, injector)),
    );
  };
  combined.unscoped = (loader as UnscopedLoader).unscoped;
  return combined;
}
