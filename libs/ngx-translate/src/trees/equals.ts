import { isArray, isObject } from './type-guards';

/** Compares by value, at any depth. A property that is `undefined` counts as absent. */
export function equals(a: unknown, b: unknown): boolean {
  if (a === b || Object.is(a, b)) return true;
  if (a instanceof Date || b instanceof Date)
    return a instanceof Date && b instanceof Date && Object.is(+a, +b);
  if (isArray(a) || isArray(b)) {
    return (
      isArray(a) && isArray(b) && a.length === b.length && a.every((item, i) => equals(item, b[i]))
    );
  }
  return (
    isObject(a) &&
    isObject(b) &&
    [...Object.keys(a), ...Object.keys(b)].every((name) => equals(a[name], b[name]))
  );
}
