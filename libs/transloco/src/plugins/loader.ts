import { InjectionToken } from '@angular/core';
import { I18nError } from 'ngx-i18n-store';
import { from, type Observable, of } from 'rxjs';
import type { InlineLoader, Translation } from '../config/types';

/** What a loader is told besides the path, if that is a scope's. */
export interface TranslocoLoaderData {
  scope: string;
}

/** Fetches the dictionary of a path, such as `de` or `shop/de`. */
export interface TranslocoLoader {
  getTranslation(
    path: string,
    data?: TranslocoLoaderData,
  ): Observable<Translation> | Promise<Translation>;
}

/** The token of the loader. */
export const TRANSLOCO_LOADER = /* @__PURE__ */ new InjectionToken<TranslocoLoader>(
  'TRANSLOCO_LOADER',
);

/** Asks a scope's inline loader if it has one, and else the application's loader if there is one. */
export function askLoader(
  loader: TranslocoLoader | null,
  path: string,
  data: TranslocoLoaderData | undefined,
  inline?: InlineLoader,
): Observable<Translation> {
  if (!inline) return loader ? from(loader.getTranslation(path, data)) : of({});
  const load = inline[path];
  if (typeof load === 'function') return from(load().then((module) => module['default'] || module));
  throw new I18nError(
    'load-failed',
    `Could not load "${path}": the scope's inline loader has no function for that language. Add one.`,
  );
}
