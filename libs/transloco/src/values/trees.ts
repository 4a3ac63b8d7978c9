import { internalDefineMember as put } from 'ngx-i18n-store';
import type { HashMap, Translation, Untyped } from '../config/types';
import { isObject } from './type-guards';

/** An object's own member, so that `constructor` is a key like any other. */
export function ownValue(object: HashMap, name: string): Untyped {
  return Object.hasOwn(object, name) ? object[name] : undefined;
}

/** The value at a dotted path, or under a name that has dots in it. */
export function getValue<T>(object: T, path: keyof T): Untyped {
  let node: Untyped = object;
  if (!node || Object.hasOwn(node, path)) return node && node[path];
  for (const name of String(path).split('.')) node = node?.[name];
  return node;
}

/** A copy of an object with a value at a dotted path. What lies off the path is shared. */
export function setValue(object: Untyped, path: string, value: unknown): Untyped {
  function replace(node: Untyped, [name = '', ...below]: string[]): HashMap {
    const copy = Array.isArray(node) ? [...node] : { ...node };
    put(copy, name, below.length ? replace(ownValue(copy, name), below) : value);
    return copy;
  }
  return replace({ ...object }, path.split('.'));
}

/** A dictionary by dotted keys. An array stays one value. */
export function flatten(tree: Translation): Translation {
  return flattenInto({}, tree, '');
}

export function flattenInto(flat: Translation, tree: Translation, prefix: string): Translation {
  for (const name of Object.keys(tree ?? {})) {
    const value = tree[name];
    if (isObject(value)) flattenInto(flat, value, `${prefix}${name}.`);
    else put(flat, prefix + name, value);
  }
  return flat;
}

/** The nested form of a dictionary with dotted keys. */
export function unflatten(flat: Translation): Translation {
  const tree: Translation = {};
  for (const [key, value] of Object.entries(flat)) {
    const names = key.split('.');
    const last = names.pop() as string;
    let node = tree;
    for (const name of names) {
      const child = ownValue(node, name);
      node = isObject(child) ? child : put(node, name, {});
    }
    put(node, last, value);
  }
  return tree;
}

/** The entries of a flat dictionary below a key, without that key. */
export function entriesBelow(flat: Translation, key: string | undefined): Translation {
  const prefix = `${key}.`;
  const below: Translation = {};
  for (const name of Object.keys(flat)) {
    if (name.startsWith(prefix)) put(below, name.slice(prefix.length), flat[name]);
  }
  return below;
}
