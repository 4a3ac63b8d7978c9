import { inject } from '@angular/core';
import {
  type FlatDictionary,
  internalLanguageLineage as languageLineage,
} from 'ngx-i18n-store/messages';
import { catchError, map, of } from 'rxjs';
import { InternalStore, type Loader, toDictionary } from '../../core';
import { CACHE_PREFIX, injectStorage, type StorageArea } from '../../platform/safe-storage';
import { injectInnerLoad, partOf } from '../inner-loader';
import { wrapLoaders } from '../root-only';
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
export function cachedLoader(loader: Loader, options: CachedLoaderOptions = {}): Loader {
  return wrapLoaders([loader], (inner) => cache(inner, options));
}

function cache(loader: Loader, { storage: area, name = '', version }: CachedLoaderOptions): Loader {
  return (request) => {
    const { language, scope } = request;
    const store = inject(InternalStore);
    const storage = injectStorage(area);
    const owner = typeof name === 'string' ? name : name();
    // One dictionary may come from several caches: as parts, or from the store's loader and a scope's own.
    const hasOwnLoader = scope && store.scopeOf(scope)?.loader;
    const place = [...(hasOwnLoader ? ['own'] : []), ...partOf(request)];
    const keyOf = (tag: string, at = place): string =>
      CACHE_PREFIX + JSON.stringify([owner, tag, scope, ...at]);

    function recordOf(tag: string): Record<string, unknown> {
      const own = storage.get(keyOf(tag));
      if (own !== undefined) return readRecord(own);
      // A record that names no place was stored for all of them.
      const common = readRecord(storage.get(keyOf(tag, [])));
      return 'place' in common ? {} : common;
    }

    const record = recordOf(language);
    const stored = readMessages(record['messages']);

    const fresh = injectInnerLoad(request)(loader).pipe(
      map((answer) => {
        const flat = toDictionary(answer);
        storage.set(keyOf(language), writeRecord({ version, place, messages: flat && [...flat] }));
        return flat;
      }),
    );
    if (stored === undefined) return fresh;

    // A stored "there is none" must not refuse a language whose file has come since.
    const wouldRefuse =
      stored === null &&
      !scope &&
      !languageLineage(language, store.settings().listed).some((tag) => recordOf(tag)['messages']);
    return record['version'] === version && !wouldRefuse
      ? storedFirst(request, stored, fresh)
      : fresh.pipe(catchError(() => of(stored)));
  };
}

/** `null` is an answer too: that there is no such dictionary. */
function readMessages(messages: unknown): FlatDictionary | null | undefined {
  if (messages === null) return null;
  const isEntry = (entry: unknown): boolean =>
    Array.isArray(entry) && typeof entry[0] === 'string' && typeof entry[1] === 'string';
  return Array.isArray(messages) && messages.every(isEntry) ? new Map(messages) : undefined;
}
