import { computed, inject, type Signal } from '@angular/core';
import type { MessageParams } from 'ngx-i18n-store/messages';
import { injectLayer } from '../lookup/inject-layer';
import { keySources } from '../lookup/key-sources';
import type { Layer } from '../lookup/layer';
import { InternalStore } from '../store/internal-store';
import { inContext, type InjectorOption, type Live, read } from './live';

/** The texts below a key, nested as in the dictionary. */
export type TextTree = string | readonly TextTree[] | { readonly [name: string]: TextTree };

/**
 * A signal of all the texts below a key, as an object or a list; `undefined` if there are none.
 * Single keys fall back one by one, but a list has the length that it has in the nearest language.
 *
 * @example
 * readonly steps = translateTree<string[]>('checkout.steps');
 */
export function translateTree<Tree = TextTree>(
  key: Live<string>,
  params?: Live<MessageParams | null | undefined>,
  options?: InjectorOption,
): Signal<Tree | undefined> {
  const [store, layer] = inContext(options, () => [inject(InternalStore), injectLayer()] as const);
  const equal = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);
  const paths = computed(() => pathsBelow(store, layer, read(key)), { equal });
  return computed(
    () =>
      nest(
        paths().map((path) => [
          path.split('.'),
          layer.translate(`${read(key)}.${path}`, read(params)),
        ]),
      ) as Tree | undefined,
    { equal },
  );
}

function pathsBelow(store: InternalStore, layer: Layer, key: string): string[] {
  const paths = new Set<string>();
  const lists = new Set<string>();
  const itemsOf = (path: string): string[] =>
    [...`.${path}.`.matchAll(/\.\d+(?=\.)/g)].map(({ index }) => path.slice(0, index));

  for (const language of store.chain()) {
    for (const [scope, prefix] of keySources(`${key}.`, layer.locals, store.namespaces)) {
      const dictionary =
        scope === null
          ? store.overrides().get(language)
          : store.dictionaries().get(language)?.get(scope);
      const found = [...(dictionary?.keys() ?? [])]
        .filter((name) => name.startsWith(prefix))
        .map((name) => name.slice(prefix.length))
        .filter(
          (path) =>
            !itemsOf(path).some((list) => lists.has(list)) && store.find(layer, `${key}.${path}`),
        );
      for (const path of found) {
        paths.add(path);
        // An override changes single items, so it does not settle a list's length.
        if (scope !== null)
          for (const list of itemsOf(path)) if (path.startsWith('0', list.length)) lists.add(list);
      }
    }
  }
  return [...paths];
}

/** Builds the tree. Where a key is both a text and a prefix, what lies below it wins. */
function nest(entries: readonly (readonly [path: string[], text: string])[]): TextTree | undefined {
  const groups = new Map<string, [string[], string][]>();
  for (const [[name, ...rest], text] of entries) {
    if (name === undefined) continue;
    const group = groups.get(name) ?? [];
    groups.set(name, group);
    group.push([rest, text]);
  }
  if (!groups.size) return entries[0]?.[1];
  const tree = Object.fromEntries(
    [...groups].map(([name, group]) => [name, nest(group) as TextTree]),
  );
  return Object.keys(tree).every((name, i) => name === `${i}`) ? Object.values(tree) : tree;
}
