import { internalDefineMember as define } from 'ngx-i18n-store';
import { member } from './get-value';
import type { Translation } from './translation';
import { isArray, isDict, isObject } from './type-guards';

/** A copy of `target` with `source` laid over it. Objects merge; arrays and all else replace. */
export function mergeDeep(target: Readonly<unknown>, source: Readonly<unknown>): Translation {
  return overlay(copy(target), source);
}

/** A copy of `target` with a value at a dotted path. */
export function insertValue<T>(target: Readonly<T>, key: string, value: unknown): T {
  return mergeDeep(target, branchOf(key, value));
}

/** `mergeDeep` for a tree that nobody changes in place: the result shares what `source` leaves alone. */
export function overlay(target: unknown, source: unknown): Translation {
  if (!isObject(target)) return copy(source);
  const merged = copyNode(target, (child) => child);
  if (!isObject(source)) return merged;
  for (const name of Object.keys(source)) {
    const value = source[name];
    if (value === undefined) continue;
    define(merged, name, isDict(value) ? overlay(member(target, name), value) : copy(value));
  }
  return merged;
}

/** The tree that has only a value at a dotted path. */
export function branchOf(key: string, value: unknown): object {
  return key.split('.').reduceRight((child, name) => ({ [name]: child }), value) as object;
}

function copy(tree: unknown): unknown {
  return isObject(tree) ? copyNode(tree, copy) : tree;
}

function copyNode(node: Record<string, unknown>, copyChild: (child: unknown) => unknown): object {
  if (isArray(node)) return node.map(copyChild);
  const result = {};
  for (const name of Object.keys(node)) {
    const child = node[name];
    if (child !== undefined) define(result, name, copyChild(child));
  }
  return result;
}
