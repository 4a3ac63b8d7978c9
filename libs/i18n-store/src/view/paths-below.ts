import { type InternalStore, keySources, type Layer, type TranslateOptions } from '../core';
import { watcherOf } from '../parts/watcher-of';

/** A scope's part of a tree: the names in it that start with `strip`, with `add` in place of that. */
interface Branch {
  readonly scope: string | null;
  readonly strip: string;
  readonly add: string;
}

/** The paths, relative to `key`, of all the messages below it. */
export function pathsBelow(
  store: InternalStore,
  layer: Layer,
  key: string,
  options: TranslateOptions,
): string[] {
  store.track();
  const paths = new Set<string>();
  const lengths = new Map<string, number>();
  const branches = branchesOf(store, layer, `${key}.`);
  const fitsItsLists = (path: string): boolean =>
    itemsOf(path).every(({ list, index }) => index < (lengths.get(list) ?? Infinity));

  for (const language of store.chainFor(options) ?? store.chain()) {
    for (const { scope, strip, add } of branches) {
      const dictionary = store.dictionary(language, scope);
      // Half a list is worse than none. A tree that a scope has brought needs no more of the root.
      if (!paths.size && watcherOf(dictionary)?.awaits(key)) return [];
      const found = [...(dictionary?.keys() ?? [])]
        .filter((name) => name.startsWith(strip))
        .map((name) => add + name.slice(strip.length))
        .filter((path) => fitsItsLists(path) && layer.find(`${key}.${path}`, options));
      for (const path of found) paths.add(path);
      // An override changes single items, so it does not settle a list's length.
      if (scope === null) continue;
      for (const [list, length] of listLengths(found)) {
        if (!lengths.has(list)) lengths.set(list, length);
      }
    }
  }
  return [...paths];
}

/** Nearest first: the scopes that may hold the key, and those whose namespace lies below it. */
function branchesOf(store: InternalStore, layer: Layer, prefix: string): Branch[] {
  const around = keySources(prefix, layer.scopes, store).map((scope) => ({
    scope,
    strip: prefix.slice(store.prefixOf(scope ?? '').length),
    add: '',
  }));
  const below = [...store.namespaces]
    .filter(([namespace]) => namespace !== prefix && namespace.startsWith(prefix))
    .flatMap(([namespace, scopes]) =>
      scopes.map((scope) => ({ scope, strip: '', add: namespace.slice(prefix.length) })),
    );
  const afterOverrides = around.findIndex(({ scope }) => scope === null) + 1;
  return [...around.slice(0, afterOverrides), ...below, ...around.slice(afterOverrides)];
}

/** The numbered steps of a path: `faq.2.q` is item 2 of `faq`. */
function itemsOf(path: string): { list: string; index: number }[] {
  const names = path.split('.');
  return names.flatMap((name, depth) =>
    /^\d+$/.test(name) ? { list: names.slice(0, depth).join('.'), index: Number(name) } : [],
  );
}

/** The lengths of the lists among some paths. Numbers that do not start at 0 are names, such as `404`. */
function listLengths(paths: readonly string[]): Map<string, number> {
  const items = paths.flatMap(itemsOf);
  const lengths = new Map(items.filter(({ index }) => index === 0).map(({ list }) => [list, 0]));
  for (const { list, index } of items) {
    if (index >= (lengths.get(list) ?? Infinity)) lengths.set(list, index + 1);
  }
  return lengths;
}
