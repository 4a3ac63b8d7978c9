import {
  internalKeySources,
  type InternalStore,
  internalWatcherOf,
  type Layer,
} from 'ngx-i18n-store';
import { getValue } from '../trees/get-value';
import { mapLeaves } from '../trees/map-leaves';
import { mergeDeep } from '../trees/merge-deep';
import { isDefinedAndNotNull, isDict } from '../trees/type-guards';
import { TreeDictionary, treeOf } from './tree-dictionary';

/** A dictionary that may hold a key, and the key's name there; `null` if it is the key's subtree. */
type Source = readonly [scope: string | null, name: string | null];

/**
 * The message, array or subtree of a key in one language, from whichever dictionaries hold it. A
 * message that ngx-translate's parser does not own comes as a function that asks the store.
 * It is not reactive.
 */
export function findValue(
  store: InternalStore,
  layer: Layer,
  key: string,
  language: string,
  options?: { language: string },
): unknown {
  // Most applications on this API have nothing but the root dictionary, and read it for each binding.
  const root = store.dictionary(language, '');
  if (root instanceof TreeDictionary && isRootAlone(store, layer, language)) {
    const value = getValue(root.tree, key);
    return value === '' && store.config.emptyIsMissing ? undefined : (value ?? undefined);
  }
  return findInSources(store, layer, key, language, options);
}

/** Whether the service's own plugins serve the root dictionary, and no other may hold a key. */
function isRootAlone(store: InternalStore, layer: Layer, language: string): boolean {
  if (layer.scopes.length || store.dictionary(language, null)) return false;
  for (const scopes of store.namespaces.values()) {
    if (scopes.length > 1 || scopes[0]) return false;
  }
  return !!store.scopeOf('')?.loader;
}

function findInSources(
  store: InternalStore,
  layer: Layer,
  key: string,
  language: string,
  options?: { language: string },
): unknown {
  function read([scope, name]: Source): unknown {
    const dictionary = store.dictionary(language, scope);
    if (!dictionary) return undefined;
    const value = name === null ? treeOf(dictionary) : getValue(treeOf(dictionary), name);
    if (value === '' && store.config.emptyIsMissing) return undefined;
    const hasPlugins = store.scopeOf(scope ?? '')?.loader;
    if (dictionary instanceof TreeDictionary && hasPlugins) return value;
    return mapLeaves(
      value,
      (leaf, path) =>
        isDefinedAndNotNull(leaf)
          ? (params?: object) => layer.translate(path, params, options)
          : undefined,
      key,
    );
  }

  const values: unknown[] = [];
  for (const source of sourcesOf(store, layer, key)) {
    // A part of the root that is still to come is of no concern if a scope has the key.
    if (!values.length && internalWatcherOf(store.dictionary(language, source[0]))?.awaits(key))
      return '';
    const value = read(source);
    if (isDefinedAndNotNull(value)) values.push(value);
  }
  const subtrees = values.filter(isDict);
  return isDict(values[0]) ? subtrees.reduce((near, far) => mergeDeep(far, near)) : values[0];
}

/** Nearest first, in the order of the store's own lookup. */
function sourcesOf(store: InternalStore, layer: Layer, key: string): Source[] {
  // With a dot, so that a scope whose namespace is the key itself is among them.
  return internalKeySources(`${key}.`, layer.scopes, store).map((scope) => {
    const start = store.prefixOf(scope ?? '').length;
    return [scope, start > key.length ? null : key.slice(start)];
  });
}
