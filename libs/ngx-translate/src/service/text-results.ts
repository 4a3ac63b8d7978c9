import { forkJoin, isObservable, type Observable, of } from 'rxjs';
import type { Translation } from '../trees/translation';

export type Keys = string | string[];

/** A value, or a signal or function that gives it. */
export type Live<T> = T | (() => T);

export function readLive<T>(value: Live<T>): T {
  return typeof value === 'function' ? (value as () => T)() : value;
}

export function observe(result: unknown): Observable<Translation> {
  return isObservable(result) ? result : of(result);
}

/** The text of several keys, by key. It is an Observable if the missing handler gave one for any. */
export function textByKey(keys: string[], textOf: (key: string) => unknown): Translation {
  const results = byKey(keys, textOf);
  return Object.values(results).some(isObservable)
    ? forkJoin(byKey(keys, (key) => observe(results[key])))
    : results;
}

/** What `instant` gives: the keys stand in for a text that is still to come. */
export function textNow(key: Keys, result: unknown): Translation {
  if (typeof result === 'string' || !isObservable(result)) return result;
  return Array.isArray(key) ? byKey(key, (name) => name) : key;
}

function byKey<T>(keys: string[], valueOf: (key: string) => T): Record<string, T> {
  return Object.fromEntries(keys.map((key) => [key, valueOf(key)]));
}
