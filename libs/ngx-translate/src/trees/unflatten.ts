import type { FlatDictionary } from 'ngx-i18n-store/messages';
import { define, member } from './get-value';
import type { InterpolatableTranslationObject } from './translation';
import { isObject } from './type-guards';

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

/** Turns each child whose keys are 0, 1, 2… into the array that it was before it was flattened. */
function restoreArrays<T extends object>(node: T): T {
  for (const [name, child] of Object.entries(node)) {
    if (!isObject(child)) continue;
    const isList = Object.keys(restoreArrays(child)).every((key, index) => key === `${index}`);
    if (isList) define(node, name, Object.values(child));
  }
  return node;
}
