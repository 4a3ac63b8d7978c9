import { inject, Injector } from '@angular/core';
import { type FlatDictionary, flattenDictionary } from 'ngx-i18n-store/messages';
import { catchError, map, of } from 'rxjs';
import { callLoader } from '../loading/call-loader';
import type { Loader, UnscopedLoader } from '../loading/loader';
import { CACHE_PREFIX, injectStorage, type StorageArea } from './safe-storage';
import { storedFirst } from './stored-first';
import { readRecord, writeRecord } from './stored-record';

/** The options of `cachedLoader`. */
export interface CachedLoaderOptions {
  /** The default is `'local'`. */
  readonly storage?: StorageArea;
  /** Keeps caches on one origin apart: an application's name, or a function that gives the tenant. */
  readonly name?: string | (() => string);
  /** Your release. What another release stored may lack keys, so it is used only if the loader fails. */
  readonly version?: string | number;
}

/**
 * Keeps another loader's dictionaries in the browser's storage. A stored one shows at once and is
 * checked in the background, so the application also works offline.
 *
 * @example
 * provideI18nStore({ loader: cachedLoader(httpLoader()) });
 */
export function cachedLoader(
  loader: Loader,
  { storage: area, name = '', version }: CachedLoaderOptions = {},
): Loader {
  const cached: UnscopedLoader = (request) => {
    const storage = injectStorage(area);
    const key =
      CACHE_PREFIX +
      JSON.stringify([typeof name === 'string' ? name : name(), request.language, request.scope]);
    const record = readRecord(storage.get(key));
    const stored = readMessages(record['messages']);

    const fresh = callLoader(loader, request, inject(Injector)).pipe(
      map((answer) => {
        const flat = answer === null ? null : flattenDictionary(answer);
        storage.set(key, writeRecord({ version, messages: flat && [...flat] }));
        return flat;
      }),
    );
    return stored === undefined || record['version'] === version
      ? storedFirst(request, stored, fresh)
      : fresh.pipe(catchError(() => of(stored)));
  };
  cached.unscoped = (loader as UnscopedLoader).unscoped;
  return cached;
}

/** `null` is an answer too: that there is no such dictionary. */
function readMessages(messages: unknown): FlatDictionary | null | undefined {
  if (messages === null) return null;
  const isEntry = (entry: unknown): boolean =>
    Array.isArray(entry) && typeof entry[0] === 'string' && typeof entry[1] === 'string';
  return Array.isArray(messages) && messages.every(isEntry) ? new Map(messages) : undefined;
}
