import type { InternalStore } from 'ngx-i18n-store';
import type { FlatDictionary } from 'ngx-i18n-store/messages';
import { getValue } from '../trees/get-value';
import { mapLeaves } from '../trees/map-leaves';
import { mergeDeep } from '../trees/merge-deep';
import { isDefinedAndNotNull, isDict } from '../trees/type-guards';
import { TreeDictionary, treeOf } from './tree-dictionary';

/** The keys as they are seen from one place in the application. */
export type Layer = ReturnType<InternalStore['layer']>;

/** A dictionary that may hold a key, and the key's name there; `null` if it is the key's subtree. */
type Source = readonly [scope: string | null, name: string | null];

/**
 * The message, array or subtree of a key in one language, from whichever dictionaries hold it. A
 * message that ngx-translate's parser does not own comes as a function that asks the store.
 */
export function findValue(
  store: InternalStore,
  layer: Layer,
  key: string,
  language: string,
  options?: { language: string },
): unknown {
  function read([scope, name]: Source): unknown {
    const dictionary: FlatDictionary | undefined =
      scope === null
        ? store.overrides().get(language)
        : store.dictionaries().get(language)?.get(scope);
    if (!dictionary) return undefined;
    const value = name === null ? treeOf(dictionary) : getValue(treeOf(dictionary), name);
    if (value === '' && store.config.emptyIsMissing) return undefined;
    if (dictionary instanceof TreeDictionary && store.definitions.has(scope ?? '')) return value;
    return mapLeaves(
      value,
      (leaf, path) =>
        isDefinedAndNotNull(leaf)
          ? (params?: object) => layer.translate(path, params, options)
          : undefined,
      key,
    );
  }

  const values = sourcesOf(store, layer, key).map(read).filter(isDefinedAndNotNull);
  const subtrees = values.filter(isDict);
  return isDict(values[0]) ? subtrees.reduce((near, far) => mergeDeep(far, near)) : values[0];
}

/** Nearest first, in the order of the store's own lookup. */
function sourcesOf(store: InternalStore, layer: Layer, key: string): Source[] {
  const named = [...store.namespaces]
    .filter(([prefix]) => `${key}.`.startsWith(prefix))
    .sort(([a], [b]) => b.length - a.length)
    .flatMap(([prefix, scopes]) =>
      scopes.map((scope): Source => [
        scope,
        prefix.length > key.length ? null : key.slice(prefix.length),
      ]),
    );
  return [...layer.locals.map((scope): Source => [scope, key]), [null, key], ...named];
}
