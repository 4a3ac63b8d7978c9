import type { FlatDictionary } from 'ngx-i18n-store/messages';
import type { WatchedDictionary, Watcher } from './watched-dictionary';

/** The watcher of a dictionary that arrives in parts. Code that reads more than single keys has to ask it. */
export function watcherOf(dictionary: FlatDictionary | null | undefined): Watcher | undefined {
  return (dictionary as Partial<WatchedDictionary> | null | undefined)?.watcher;
}
