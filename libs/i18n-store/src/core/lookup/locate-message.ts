import type { DictionaryTable } from '../dictionaries/dictionary-table';
import type { Scopes } from '../dictionaries/scope-registry';
import type { Door } from '../state/door';
import type { KeySource } from './key-sources';
import type { Message } from './message';

/** Finds a message by language first, and within a language by the order of its sources. */
export function locateMessage(
  key: string,
  allSources: readonly KeySource[],
  chain: readonly string[],
  store: Pick<Door & Scopes & DictionaryTable, 'config' | 'prefixOf' | 'dictionary' | 'loadOf'>,
): Message | undefined {
  let sources = allSources;
  for (const language of chain) {
    for (const scope of sources) {
      const source = store
        .dictionary(language, scope)
        ?.get(key.slice(store.prefixOf(scope ?? '').length));
      if (source || (source === '' && !store.config.emptyIsMissing))
        return { source, language, scope: scope ?? '', text: undefined };
    }
    // A scope's fallback text must not show for a moment before its own language arrives.
    sources = sources.filter((scope) => scope === null || !store.loadOf(language, scope)?.awaited);
  }
  return undefined;
}
