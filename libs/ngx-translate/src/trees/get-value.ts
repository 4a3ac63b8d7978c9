import { internalDefineMember as define } from 'ngx-i18n-store';
import { isArray, isDict, isObject } from './type-guards';

/** The value at a dotted path. The tree may be nested, dotted or both. */
export function getValue(target: unknown, key: string): unknown {
  let node = target;
  let start = 0;
  for (let dot = key.indexOf('.'); dot >= 0; dot = key.indexOf('.', dot + 1)) {
    const child = member(node, key.slice(start, dot));
    if (!isObject(child)) continue;
    node = child;
    start = dot + 1;
  }
  const value = member(node, key.slice(start));
  return value === undefined ? member(target, key) : value;
}

/** Getters of a class count as members; what every object or array inherits does not. */
export function member(node: unknown, name: string): unknown {
  if (!isObject(node)) return undefined;
  const value = node[name];
  // All that is inherited is a function or an object, so a message needs no second look.
  if (typeof value === 'string' || value === undefined) return value;
  const isInherited = !Object.hasOwn(node, name) && (isArray(node) || name in Object.prototype);
  return isInherited ? undefined : value;
}

/** Writes a value at a dotted path, in place, and makes the objects that the path lacks. */
export function setValue(target: Record<string, unknown>, key: string, value: unknown): void {
  const names = key.split('.');
  const last = names.pop() as string;
  let node = target;
  for (const name of names) {
    const child = member(node, name);
    node = isDict(child) ? child : define(node, name, {});
  }
  define(node, last, value);
}
