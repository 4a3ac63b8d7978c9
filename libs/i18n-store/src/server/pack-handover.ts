import { DOCUMENT, inject, Injector } from '@angular/core';
import { Router } from '@angular/router';
import type { FlatDictionary } from 'ngx-i18n-store/messages';
import { map } from 'rxjs';
import { type I18nHooks, InternalStore, loadId } from '../core';
import type { SplitDictionary } from '../parts/load-split';
import { pagesOf } from '../parts/pages-of';
import { partsOfPages } from '../parts/split-layout';
import { WatchedDictionary } from '../parts/watched-dictionary';
import type { HandedDictionary, HandedPart, Handover } from './handover';
import { isShareable } from './is-shareable';

export interface Packer {
  readonly hooks: I18nHooks;
  pack(): Handover;
}

/** Notes which root keys a render reads, where only a part of them is to be handed over. */
export function createPacker(handsOverShown: boolean): Packer {
  const store = inject(InternalStore);
  const injector = inject(Injector);
  const read = new Set<string>();
  /** By language, the root dictionaries that are handed over in part. */
  const divisible = new Map<string, FlatDictionary & Partial<SplitDictionary>>();
  // The page brings its text, so the browser need not ask for it early.
  inject(DOCUMENT).getElementById('i18n-preload')?.remove();

  function watch(language: string, dictionary: FlatDictionary | null): FlatDictionary | null {
    if (!dictionary || !(handsOverShown || 'partsByKey' in dictionary)) return dictionary;
    // The ngx-translate API's own kind of dictionary holds more than its messages.
    if (dictionary.constructor !== Map) return dictionary;
    divisible.set(language, dictionary);
    // A copy, since other requests may share the dictionary.
    return new WatchedDictionary(dictionary, {
      awaits(key) {
        // The empty key asks for all of them, which the browser has to ask for anew.
        if (key) read.add(key);
        return false;
      },
    });
  }

  /** The keys of the parts that the shown page uses, or nothing if it may use any. */
  function keysInUse({ routes, partsByKey }: Partial<SplitDictionary>): Set<string> | undefined {
    if (!routes || !partsByKey) return new Set();
    const inUse = partsOfPages(routes, pagesOf(injector.get(Router).routerState.snapshot.root));
    if (!inUse) return undefined;
    const held = [...partsByKey].filter(([, parts]) => parts.some((part) => inUse.includes(part)));
    return new Set(held.map(([key]) => key));
  }

  function pack(): Handover {
    const dictionaries: HandedDictionary[] = [];
    const parts: HandedPart[] = [];
    let hasMissed = false;

    for (const load of store.loads()) {
      if (load.status !== 'loaded' || !isShareable(store, load.scope)) continue;
      const source = load.scope ? undefined : divisible.get(load.language);
      const inUse = source && keysInUse(source);
      if (!source || !inUse) {
        dictionaries.push([loadId(load), load.dictionary ? [...load.dictionary] : null]);
        continue;
      }
      hasMissed ||= [...read].some((key) => !inUse.has(key) && source.partsByKey?.has(key));
      parts.push([loadId(load), select(source, inUse, read)]);
    }

    const language = store.language();
    return parts.length
      ? { format: 1, language, dictionaries, parts, hasMissed }
      : { format: 1, language, dictionaries };
  }

  return {
    pack,
    hooks: {
      load: (request, next) =>
        request.scope
          ? next(request)
          : next(request).pipe(map((answer) => watch(request.language, answer))),
    },
  };
}

/** The messages of the keys, and those below a key that was read as a tree, in the dictionary's order. */
function select(
  dictionary: FlatDictionary,
  inUse: ReadonlySet<string>,
  read: ReadonlySet<string>,
): [string, string | null][] {
  const isBelowRead = (key: string): boolean => {
    const end = key.lastIndexOf('.');
    return end > 0 && (read.has(key.slice(0, end)) || isBelowRead(key.slice(0, end)));
  };
  const messages = [...dictionary].filter(
    ([key]) => inUse.has(key) || read.has(key) || isBelowRead(key),
  );
  const absent = [...new Set([...inUse, ...read])].filter((key) => !dictionary.has(key));
  return [...messages, ...absent.map((key): [string, null] => [key, null])];
}
