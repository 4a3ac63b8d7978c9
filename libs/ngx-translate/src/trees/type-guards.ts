import type { InterpolatableTranslationObject } from './translation';

/** Whether a value is neither `undefined` nor `null`. */
export function isDefinedAndNotNull<T>(value: T | null | undefined): value is T {
  return value !== undefined && value !== null;
}

/** Whether a value is not `undefined`. */
export function isDefined<T>(value: T | null | undefined): value is T | null {
  return value !== undefined;
}

/** Whether a value is an object or an array. */
export function isObject(value: unknown): value is Record<string, unknown> {
  return !!value && typeof value === 'object';
}

/** Whether a value is an array. */
export function isArray(value: unknown): value is unknown[] {
  return Array.isArray(value);
}

/** Whether a value is an object and no array. */
export function isDict(value: unknown): value is InterpolatableTranslationObject {
  return isObject(value) && !isArray(value);
}

/** Whether a value is a string. */
export function isString(value: unknown): value is string {
  return typeof value === 'string';
}

/** Whether a value is a function. */
export function isFunction(value: unknown): boolean {
  return typeof value === 'function';
}
