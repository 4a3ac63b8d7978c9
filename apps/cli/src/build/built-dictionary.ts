import { createHash } from 'node:crypto';
import type { DictionaryFolder, Scope } from '../dictionaries/dictionary-folder';
import { layoutOf } from '../dictionaries/dictionary-layout';
import { addToTree, type MessageTree, printTree } from '../dictionaries/message-tree';
import { keepPluralRules } from './keep-plural-rules';

const HASH_LENGTH = 10;

/** The text of one scope and language as the application is to get it. */
export interface BuiltDictionary {
  readonly messages: ReadonlyMap<string, string>;
  readonly bytes: Buffer;
}

export function contentHash(bytes: Buffer): string {
  return createHash('sha256').update(bytes).digest('hex').slice(0, HASH_LENGTH);
}

/** Minifies a dictionary, and fills its gaps from the fallbacks. */
export function buildDictionary(
  folder: DictionaryFolder,
  scope: Scope,
  language: string,
  fallbacks: readonly string[],
  { fillEmpty }: { readonly fillEmpty?: boolean },
): BuiltDictionary {
  const tree: MessageTree = new Map();
  const messages = new Map<string, string>();
  const primary = (tag: string): string | undefined => tag.toLowerCase().split(/[-_]/)[0];
  const hasText = (key: string): boolean =>
    fallbacks.some((tag) => folder.file(scope, tag).messages.get(key));
  for (const from of [language, ...fallbacks]) {
    const file = folder.file(scope, from);
    const { entries } = layoutOf(file);
    // Portugal has other plural rules than the rest of its language.
    const isForeign =
      from !== language && (primary(from) !== primary(language) || primary(from) === 'pt');
    for (const [key, source] of file.messages) {
      if (messages.has(key) || (fillEmpty && !source && hasText(key))) continue;
      const message = isForeign ? keepPluralRules(source, from, scope.syntax) : source;
      messages.set(key, message);
      addToTree(tree, entries.get(key)?.[0]?.path ?? [key], message);
    }
  }
  return { messages, bytes: Buffer.from(printTree(tree, '', '')) };
}
