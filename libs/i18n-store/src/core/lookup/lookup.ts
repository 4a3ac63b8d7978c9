import { signal, type WritableSignal } from '@angular/core';
import type { Change } from '../contract/change';
import type { Load } from '../contract/load';
import type { DictionaryTable } from '../dictionaries/dictionary-table';
import type { Scopes } from '../dictionaries/scope-registry';
import type { Languages } from '../language/languages';
import type { Door } from '../state/door';
import type { Writer } from '../state/writer';
import { type KeySource, keySources, prefixesOf } from './key-sources';
import { locateMessage } from './locate-message';
import type { Message } from './message';

/** The keys that have been read in one layer. */
export interface Place {
  readonly scopes: readonly string[];
  readonly cells: Map<string, Cell>;
}

/** One key in one layer. Who shows it depends on its signal, and on nothing else. */
interface Cell {
  readonly place: Place;
  readonly key: string;
  readonly changed: WritableSignal<object | null>;
  /** Its message in each chain that it was read in, so that none is compiled twice. */
  found: Record<string, Message | undefined>;
  /** Where to look for it, which is the same in every language, so a switch need not work it out. */
  sources: readonly KeySource[];
}

/** Finds the message of a key, and tells its readers, and no others, when that changes. */
export interface Lookup {
  /** The message of a key, reactively: by default in the shown chain. It is the same object until it changes. */
  find(place: Place, key: string, chain?: readonly string[]): Message | undefined;
  /** The loads under way that may yet bring a key. */
  loadsOf(place: Place, key: string, chain?: readonly string[]): Load[];
}

export function createLookup(store: Door & Writer & Languages & Scopes & DictionaryTable): Lookup {
  /** Each cell under each prefix of its key and each scope of its layer, so that a change visits only its own. */
  const index = new Map<string, Cell[]>();
  const places = new Set<Place>();
  let shown = store.chain();
  let shownId = shown.join();

  function loadsOf(place: Place, key: string, chain = shown): Load[] {
    return keySources(key, place.scopes, store)
      .flatMap((scope) => chain.flatMap((language) => store.loadOf(language, scope ?? '') ?? []))
      .filter((load) => load.status === 'loading');
  }

  function addCell(place: Place, key: string, sources: readonly KeySource[]): Cell {
    const cell = { place, key, changed: signal<object | null>(null), sources, found: {} };
    place.cells.set(key, cell);
    places.add(place);
    for (const name of [...prefixesOf(key), ...place.scopes]) {
      const cells = index.get(name) ?? [];
      index.set(name, cells);
      cells.push(cell);
    }
    return cell;
  }

  function find(place: Place, key: string, chain?: readonly string[]): Message | undefined {
    const id = chain?.join() ?? shownId;
    let cell = place.cells.get(key);
    let message = cell?.found[id];
    if (!message) {
      const sources = cell?.sources ?? keySources(key, place.scopes, store);
      message = locateMessage(key, sources, chain ?? shown, store);
      // A missing key gets no cell, so that keys from data cannot fill the memory.
      if (message || loadsOf(place, key, chain).length) {
        cell ??= addCell(place, key, sources);
        cell.found[id] = message;
      }
    }
    if (cell && !chain) cell.changed();
    else store.track();
    return message;
  }

  function apply({ load, messages, language = load?.language, isGlobal }: Change): void {
    /** Forgets a cell's messages, but for the one that is shown if that stays the same. */
    function refresh(cell?: Cell): void {
      if (!cell) return;
      // Any scope but the root may be a new one.
      if (load?.scope !== '') cell.sources = keySources(cell.key, cell.place.scopes, store);
      const message = cell.found[shownId];
      const stays =
        message &&
        language &&
        (!shown.includes(language) ||
          isSame(message, locateMessage(cell.key, cell.sources, shown, store)));
      cell.found = {};
      if (stays) cell.found[shownId] = message;
      else cell.changed.set({});
    }

    if (load) {
      const prefix = store.prefixOf(load.scope);
      const isInNamespace = store.namespaces.get(prefix)?.includes(load.scope);
      index.get(isInNamespace ? prefix : load.scope)?.forEach(refresh);
    }
    messages?.forEach((_message, key) => places.forEach(({ cells }) => refresh(cells.get(key))));
    if (isGlobal) index.get('')?.forEach(refresh);
  }

  store.follow((changes) => {
    changes.forEach(apply);
    if (shown === store.chain()) return;
    shown = store.chain();
    shownId = shown.join();
    index.get('')?.forEach((cell) => cell.changed.set({}));
  });

  return { find, loadsOf };
}

function isSame(before: Message, now?: Message): boolean {
  return (
    now?.source === before.source && now.language === before.language && now.scope === before.scope
  );
}
