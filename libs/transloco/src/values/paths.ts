import type { InlineLoader, LoadedEvent, TranslocoScope } from '../config/types';
import { isObject } from './type-guards';

// A path names a dictionary: `de` the root one, and `admin/users/de` that of the scope `admin/users`.

/** The scope in a path, or `''`. */
export function getScopeFromLang(path?: string): string {
  return path?.slice(0, Math.max(path.lastIndexOf('/'), 0)) ?? '';
}

/** The language in a path. */
export function getLangFromScope(path?: string): string {
  return path?.slice(path.lastIndexOf('/') + 1) ?? '';
}

export function pathOf(scope: string | undefined, language: string): string {
  return scope ? `${scope}/${language}` : language;
}

export function payloadOf(path: string): LoadedEvent['payload'] {
  return { scope: getScopeFromLang(path) || null, langName: getLangFromScope(path) };
}

/** A scope's inline loader by path, where the scope has it by language. */
export function inlineLoaderOf(
  given: TranslocoScope | null,
  scope?: string,
): InlineLoader | undefined {
  if (!isObject(given) || !isObject(given.loader)) return undefined;
  return Object.fromEntries(
    Object.entries(given.loader).map(([language, load]) => [`${scope}/${language}`, load]),
  );
}

/** The default prefix of a scope's keys: `adminUserList` for `admin/user-list`. */
export function toCamelCase(name: string): string {
  return name
    .replace(/\b\w/g, (first, at: number) => (at ? first.toUpperCase() : first.toLowerCase()))
    .replace(/[\s_/-]/g, '');
}

/** Whether a text such as `de|static` ends in a flag, and what stands before it. */
export function getPipeValue(
  text: string | null | undefined,
  flag: string,
  separator = '|',
): [boolean, string] {
  const parts = typeof text === 'string' ? text.split(separator) : [''];
  const last = parts.pop() as string;
  return last === flag ? [true, parts.join()] : [false, last];
}
