import { define, member } from './get-value';
import { mapLeaves } from './map-leaves';
import type { Translation } from './translation';
import { isDict, isObject } from './type-guards';

/** A copy of `target` with `source` laid over it. Objects merge; arrays and all else replace. */
export function mergeDeep(target: Readonly<unknown>, source: Readonly<unknown>): Translation {
  return mergeInto(copy(target), copy(source));
}

/** A copy of `target` with a value at a dotted path. */
export function insertValue<T>(target: Readonly<T>, key: string, value: unknown): T {
  const branch = key.split('.').reduceRight((child, name) => ({ [name]: child }), value);
  return mergeDeep(target, branch as object);
}

function copy(tree: unknown): unknown {
  return mapLeaves(tree, (leaf) => leaf);
}

function mergeInto(target: unknown, source: unknown): unknown {
  if (!isObject(target)) return source;
  for (const [name, value] of Object.entries(isObject(source) ? source : {}))
    define(target, name, isDict(value) ? mergeInto(member(target, name), value) : value);
  return target;
}
