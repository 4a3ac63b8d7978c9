import { toLocale } from '../language/to-locale';

const MAX_ENTRIES = 1000;
const cache = new Map<string, unknown>();

/** Makes an `Intl` object once per language and `id`: making one costs a hundred times using it. */
export function cachedIntl<T>(language: string, id: string, create: (locale: string) => T): T {
  const key = `${language} ${id}`;
  if (!cache.has(key)) {
    if (cache.size >= MAX_ENTRIES) cache.clear();
    cache.set(key, create(toLocale(language).toString()));
  }
  return cache.get(key) as T;
}
