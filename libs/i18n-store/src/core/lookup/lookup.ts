import { signal, untracked, type WritableSignal } from '@angular/core';
import type { Change } from '../contract/change';
import type { Load } from '../contract/load';
import type { DictionaryTable } from '../dictionaries/dictionary-table';
import type { Scopes } from '../dictionaries/scope-registry';
import type { Languages } from '../language/languages';
import type { Door } from '../state/door';
import type { Writer } from '../state/writer';
import { keySources, prefixesOf } from './key-sources';
import { locateMessage } from './locate-message';
import type { Message } from './message';

/** The keys that have been read in one layer. */
export interface Place {
  readonly scopes: readonly string[];
  readonly cells: Map<string, Cell>;
  /** Their messages, by the chain that they were read in, so that none is compiled twice. */
  readonly found: Record<string, Map<string, Message>>;
}

/** One key in one layer. Who shows it depends on its signal, and on nothing else. */
interface Cell {
  readonly place: Place;
  readonly key: string;
  readonly changed: WritableSignal<object>;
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

  function locate(place: Place, key: string, chain = shown): Message | undefined {
    const sources = keySources(key, place.scopes, store);
    return untracked(() => locateMessage(sources, chain, store, store.config.emptyIsMissing));
  }

  function loadsOf(place: Place, key: string, chain = shown): Load[] {
    return keySources(key, place.scopes, store)
      .flatMap(([scope]) => chain.flatMap((language) => store.loadOf(language, scope ?? '') ?? []))
      .filter((load) => load.status === 'loading');
  }

  function cellOf(place: Place, key: string): Cell {
    const known = place.cells.get(key);
    if (known) return known;
    const cell = { place, key, changed: signal({}) };
    place.cells.set(key, cell);
    places.add(place);
    for (const name of [...prefixesOf(key), ...place.scopes]) {
      if (!index.has(name)) index.set(name, []);
      index.get(name)?.push(cell);
    }
    return cell;
  }

  function find(place: Place, key: string, chain?: readonly string[]): Message | undefined {
    const messages = (place.found[chain?.join() ?? shownId] ??= new Map<string, Message>());
    let message = messages.get(key);
    let track = message?.track;
    if (!message) {
      message = locate(place, key, chain);
      // A missing key gets no cell, so that keys from data cannot fill the memory.
      if (message || loadsOf(place, key, chain).length) track = cellOf(place, key).changed;
      if (message) {
        message.track = track;
        messages.set(key, message);
      }
    }
    if (track && !chain) track();
    else store.track();
    return message;
  }

  function apply({ load, messages, language = load?.language, isGlobal }: Change): void {
    /** Forgets a cell's messages, but for the one that is shown if that stays the same. */
    function refresh(cell?: Cell): void {
      if (!cell) return;
      const { place, key } = cell;
      const message = place.found[shownId]?.get(key);
      for (const id in place.found) place.found[id]?.delete(key);
      const stays =
        message && language && (!shown.includes(language) || isSame(message, locate(place, key)));
      if (stays) place.found[shownId]?.set(key, message);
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
    index.get('')?.forEach((cell) => cell.changed.set(shown));
  });

  return { find, loadsOf };
}

function isSame(before: Message, now?: Message): boolean {
  return (
    now?.source === before.source && now.language === before.language && now.scope === before.scope
  );
}
