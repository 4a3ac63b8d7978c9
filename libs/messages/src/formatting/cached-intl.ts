import { toLocale } from '../language/to-locale';
import { remember } from './remember';

const cache = new Map<string, unknown>();

/** Makes an `Intl` object once per language and `id`: making one costs a hundred times using it. */
export function cachedIntl<T>(language: string, id: string, create: (locale: string) => T): T {
  return remember(cache, `${language} ${id}`, () => create(`${toLocale(language)}`));
}
