import { Location } from '@angular/common';
import { inject, InjectionToken, Injector } from '@angular/core';
import { NavigationStart, Router } from '@angular/router';
import { internalSameLanguage as sameLanguage } from 'ngx-i18n-store/messages';
import { catchError, forkJoin, map, type Observable, of, switchMap, throwError } from 'rxjs';
import { canPass, type Failure, InternalStore, watchStore } from '../core';
import { injectWindow } from '../platform/inject-window';
import { PARTIAL_ROOT } from './partial-root';
import {
  guessPage,
  type PartFile,
  partFileName,
  partsOfPages,
  type RouteParts,
  SHELL,
  type SplitLayout,
} from './split-layout';
import { type Entries, WatchedDictionary } from './watched-dictionary';
import { watcherOf } from './watcher-of';

/** A whole dictionary that knows which of its keys each page needs, so that a server can hand over those. */
export interface SplitDictionary extends ReadonlyMap<string, string> {
  readonly routes: RouteParts;
  readonly partsByKey: ReadonlyMap<string, readonly number[]>;
}

/** Gets a file of the split. One that is shared is requested once, however often it is asked for. */
export type GetPart = (name: string, isShared: boolean) => Observable<PartFile>;

/** Gives the parts of a language's root dictionary that are in use, or nothing if the layout lacks the language. */
export type LoadSplit = (
  layout: SplitLayout,
  language: string,
  get: GetPart,
) => Observable<ReadonlyMap<string, string>> | undefined;

export const LOAD_SPLIT = /* @__PURE__ */ new InjectionToken<LoadSplit>('LOAD_SPLIT', {
  factory: () => (injectWindow() ? inBrowser() : onServer),
});

function entriesOf(files: readonly PartFile[]): Entries {
  return files.flat().flatMap(([, messages]) => Object.entries(messages));
}

function partsByKeyOf(files: readonly PartFile[]): Map<string, readonly number[]> {
  const partsByKey = new Map<string, readonly number[]>();
  for (const [parts, messages] of files.flat()) {
    for (const key of Object.keys(messages)) partsByKey.set(key, parts);
  }
  return partsByKey;
}

/** Gives the name of each part's file, if the layout has the language. */
function namesIn(
  { hashes }: SplitLayout,
  language: string,
): ((part: number | 'rest') => string) | undefined {
  const found = Object.entries(hashes).find(([tag]) => sameLanguage(tag, language));
  return found && ((part) => partFileName(found[0], part, found[1]));
}

/** A server loads all of the text, which all its requests may share. */
const onServer: LoadSplit = (layout, language, get) => {
  const nameOf = namesIn(layout, language);
  if (!nameOf) return undefined;
  return get(nameOf('rest'), false).pipe(
    map((file): SplitDictionary => {
      const messages = [...entriesOf([file])].filter(
        (entry): entry is [string, string] => entry[1] !== null,
      );
      return Object.assign(new Map(messages), {
        routes: layout.routes,
        partsByKey: partsByKeyOf([file]),
      });
    }),
  );
};

function inBrowser(): LoadSplit {
  const store = inject(InternalStore);
  const root = inject(PARTIAL_ROOT);
  const location = inject(Location);
  const injector = inject(Injector);
  /** By language, how to ask early for the parts of a URL, while its dictionary is not whole. */
  const prefetchers = new Map<string, (url: string) => void>();
  /** The partial dictionaries that the store has been given and has not yet recorded. */
  const given = new Map<string, WatchedDictionary>();

  function guess(routes: RouteParts, url: string): number[] {
    const page = guessPage(routes, url);
    return partsOfPages(routes, page === undefined ? [] : [page]) ?? [];
  }

  function partsInUse(routes: RouteParts): number[] | undefined {
    const pages = root.pages();
    return pages ? partsOfPages(routes, pages) : guess(routes, location.path());
  }

  /** Notes a miss when a key is read that a switch to another language would not fetch. */
  function missWatcher(routes: RouteParts, files: readonly PartFile[]): (key: string) => void {
    const partsByKey = partsByKeyOf(files);
    return (key) => {
      const parts = partsByKey.get(key);
      const inUse = parts && !parts.includes(SHELL) && partsInUse(routes);
      if (inUse && !parts.some((part) => inUse.includes(part))) root.noteMiss(key);
    };
  }

  queueMicrotask(() =>
    injector.get(Router).events.subscribe((event) => {
      // Before the router has fetched any lazy routes, let alone found the page.
      if (event instanceof NavigationStart)
        for (const language of store.wanted()) prefetchers.get(language)?.(event.url);
    }),
  );

  // A `load` hook may have made a plain copy, which would take each awaited key for a missing one.
  watchStore(store, (changes) => {
    for (const { load } of changes) {
      const watcher = load?.status === 'loaded' && !load.scope && given.get(load.language)?.watcher;
      if (!watcher) continue;
      given.delete(load.language);
      if (load.dictionary && !watcherOf(load.dictionary))
        store.record({ ...load, dictionary: new WatchedDictionary(load.dictionary, watcher) });
    }
  });

  return (layout, language, get) => {
    const { routes } = layout;
    const nameOf = namesIn(layout, language);
    if (!nameOf) return undefined;
    const getParts = (parts: readonly number[]): Observable<PartFile[]> =>
      forkJoin(parts.map((part) => get(nameOf(part), true)));
    const wanted = (): number[] | undefined =>
      root.wantsAll(language) ? undefined : partsInUse(routes);

    function whole(file: PartFile): WatchedDictionary {
      const onRead = missWatcher(routes, [file]);
      prefetchers.delete(language);
      return new WatchedDictionary(entriesOf([file]), {
        awaits(key) {
          onRead(key);
          return false;
        },
      });
    }

    const getWhole = (): Observable<WatchedDictionary> =>
      get(nameOf('rest'), false).pipe(map(whole));

    /** The rest has every part's text, and may be in a cache when the network is gone. */
    function getWholeInstead(error: Failure): Observable<WatchedDictionary> {
      if (!canPass(error)) throw error;
      return getWhole().pipe(catchError(() => throwError(() => error)));
    }

    const load = (): Observable<WatchedDictionary> => {
      const parts = wanted();
      if (!parts) return getWhole();
      const lacks = (): boolean => !partsInUse(routes)?.every((part) => parts.includes(part));
      return getParts(parts).pipe(
        catchError(getWholeInstead),
        switchMap((files) => {
          if (files instanceof WatchedDictionary) return of(files);
          // The visitor may have gone on meanwhile.
          if (lacks() || !wanted()) return load();
          // The load that follows reports a failure.
          prefetchers.set(language, (url) =>
            getParts(guess(routes, url)).subscribe({ error: () => undefined }),
          );
          return of(root.dictionary(entriesOf(files), lacks, missWatcher(routes, files)));
        }),
      );
    };
    return load().pipe(
      map((dictionary) => {
        given.set(language, dictionary);
        return dictionary;
      }),
    );
  };
}
