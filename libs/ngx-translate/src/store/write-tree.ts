import { assertNotInReactiveContext, untracked } from '@angular/core';
import type { InternalStore } from 'ngx-i18n-store';
import type { InterpolatableTranslationObject } from '../trees/translation';
import { TreeDictionary } from './tree-dictionary';

/**
 * Puts a tree into the store, and tells whether the store has heard of it. An effect that writes
 * the messages that are there already is not heard, or one that also reads them would never rest.
 */
export function writeTree(
  store: InternalStore,
  target: { readonly language: string; readonly scope: string },
  tree: InterpolatableTranslationObject,
): boolean {
  const { language, scope } = target;
  const dictionary = new TreeDictionary(tree);
  const before = store.dictionary(language, scope);
  if (before instanceof TreeDictionary && isInReactiveContext() && before.adopt(dictionary))
    return false;
  untracked(() => store.record({ language, scope, status: 'loaded', dictionary }));
  return true;
}

function isInReactiveContext(): boolean {
  try {
    assertNotInReactiveContext(writeTree);
    return false;
  } catch {
    return true;
  }
}
