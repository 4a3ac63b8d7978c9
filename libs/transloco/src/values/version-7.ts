// Small functions that Transloco 7 exports, and that its plug-ins import.
import type { ProviderScope } from '../config/types';
import { isNil, isObject, size } from './type-guards';

/** Whether a value is neither `null` nor `undefined`. */
export function isDefined(value: unknown): boolean {
  return !isNil(value);
}

/** Whether an array, a text or an object has nothing in it. */
export function isEmpty(collection: unknown): boolean {
  return !size(collection);
}

/** Whether a value is a function. */
export function isFunction(value: unknown): value is CallableFunction {
  return typeof value === 'function';
}

/** Whether a value is a number. */
export function isNumber(value: unknown): value is number {
  return typeof value === 'number';
}

/** Whether a value is a string. */
export function isString(value: unknown): value is string {
  return typeof value === 'string';
}

/** Whether a scope brings its own dictionaries. */
export function hasInlineLoader(scope: unknown): scope is ProviderScope {
  return isObject(scope) && isObject(scope['loader']);
}

/** A number, or the finite number that a text spells; else `null`. */
export function toNumber(value: number | string): number | null {
  if (isNumber(value)) return value;
  return isString(value) && value.trim() && Number.isFinite(Number(value)) ? Number(value) : null;
}
