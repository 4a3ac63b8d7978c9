import {
  internalDefineMember as define,
  internalRestoreArrays as restoreArrays,
} from 'ngx-i18n-store';
import type { FlatDictionary } from 'ngx-i18n-store/messages';
import { member } from './get-value';
import type { InterpolatableTranslationObject } from './translation';

/** The nested form of a dictionary. Below a key that is a message itself, keys stay dotted. */
export function unflatten(flat: FlatDictionary): InterpolatableTranslationObject {
  const root = {};
  for (const [key, message] of flat) {
    let node: object = root;
    let start = 0;
    for (let dot = key.indexOf('.'); dot >= 0; dot = key.indexOf('.', dot + 1)) {
      if (flat.has(key.slice(0, dot))) continue;
      const name = key.slice(start, dot);
      node = member(node, name) ?? define(node, name, {});
      start = dot + 1;
    }
    define(node, key.slice(start), message);
  }
  return restoreArrays(root);
}
