import { InternalLazyDictionary } from 'ngx-i18n-store';
import { type FlatDictionary, flattenDictionary } from 'ngx-i18n-store/messages';
import { mapLeaves } from '../trees/map-leaves';
import type { InterpolatableTranslationObject } from '../trees/translation';
import { isDict } from '../trees/type-guards';
import { unflatten } from '../trees/unflatten';
import { sourceOf } from './compile-tree';

const unflattened = /* @__PURE__ */ new WeakMap<FlatDictionary, InterpolatableTranslationObject>();

/**
 * A dictionary in the store that came through the ngx-translate API. The store reads it as a flat
 * map of text; that API reads the tree in it, with its arrays and compiled functions.
 */
export class TreeDictionary extends InternalLazyDictionary {
  /** Each message as its compiler left it, by its text. */
  private readonly compiled = new Map<string, unknown>();

  constructor(public tree: InterpolatableTranslationObject) {
    super();
    // It throws for what is no dictionary.
    if (!isDict(tree ?? {})) this.fill();
  }

  compiledOf(source: string): unknown {
    this.fill();
    return this.compiled.get(source);
  }

  /** Takes over another's tree if its messages read the same, and tells whether they do. */
  adopt(other: TreeDictionary): boolean {
    const isSame =
      this.size === other.size && [...other].every(([key, source]) => this.get(key) === source);
    if (isSame) this.tree = other.tree;
    return isSame;
  }

  protected flatten(): FlatDictionary {
    const text = mapLeaves(this.tree ?? {}, (leaf, path) => {
      const source = typeof leaf === 'function' ? (sourceOf(leaf) ?? path) : leaf;
      if (typeof source === 'string') this.compiled.set(source, leaf);
      return source;
    });
    return flattenDictionary(text as object);
  }
}

/** The nested form of any dictionary in the store. */
export function treeOf(dictionary: FlatDictionary): InterpolatableTranslationObject {
  if (dictionary instanceof TreeDictionary) return dictionary.tree;
  const tree = unflattened.get(dictionary) ?? unflatten(dictionary);
  unflattened.set(dictionary, tree);
  return tree;
}

/** For a dictionary that has changed in place, as that of `setMessages` does. */
export function forgetTree(dictionary: FlatDictionary | null | undefined): void {
  if (dictionary) unflattened.delete(dictionary);
}
