import type { HashMap, ProviderScope, Untyped } from '../config/types';

/** Whether a value is an object and no array. */
export function isObject(value: unknown): value is HashMap {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Whether a value is `null` or `undefined`. */
export function isNil(value: unknown): value is null | undefined {
  return value === undefined || value === null;
}

/** Whether a scope is given with options. */
export function isScopeObject(scope: unknown): scope is ProviderScope {
  return isObject(scope) && typeof scope['scope'] === 'string';
}

/** A value as a list of one, unless it is a list. */
export function coerceArray<T>(value: T | T[]): T[] {
  return Array.isArray(value) ? value : [value];
}

/** The length of an array or a text, or the number of an object's keys. */
export function size(collection: Untyped): number {
  return isObject(collection) ? Object.keys(collection).length : (collection?.length ?? 0);
}
