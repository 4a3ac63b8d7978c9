import type { Findings } from '../../code/findings';
import { referencesByKey } from '../../code/key-usage';
import type { DictionaryFolder } from '../../dictionaries/dictionary-folder';
import { ancestors } from '../../dictionaries/message-tree';

/** A file that spells no more keys than this is never a table of them. */
const LEAST_TABLE = 100;

/** The keys that some code may read. */
export interface KeySet {
  /** With those that the root lacks, so that the browser knows not to wait for them. */
  readonly keys: Set<string>;
  /** The keys that are read as part of a tree, which has to come whole from one file. */
  readonly inTrees: Set<string>;
}

export interface KeyFinder {
  /** Every key of every scope and language, as the application spells it. */
  readonly all: readonly string[];
  /** The scopes' prefixes below which the root has nothing, such as `shop.`. Each stands for all its keys. */
  readonly foreign: readonly string[];
  find(findings: readonly Findings[], pinned?: readonly string[]): KeySet;
}

export function createKeyFinder(folder: DictionaryFolder): KeyFinder {
  const known = new Set(
    folder.scopes.flatMap(({ files, prefix }) =>
      [...files.values()].flatMap(({ messages }) =>
        [...messages.keys()].map((key) => prefix + key),
      ),
    ),
  );
  const all = [...known];
  const branches = new Set(all.flatMap(ancestors));
  const references = referencesByKey(folder);
  const rootKeys = folder.scopes
    .filter(({ name }) => !name)
    .flatMap(({ files }) => [...files.values()].flatMap(({ messages }) => [...messages.keys()]));
  const foreign = [...new Set(folder.scopes.map(({ prefix }) => prefix))].filter(
    (prefix) => prefix && !rootKeys.some((key) => `${key}.`.startsWith(prefix)),
  );
  const byPrefix = new Map<string, string[]>();

  function startingWith(prefix: string): string[] {
    const keys = byPrefix.get(prefix) ?? all.filter((key) => key.startsWith(prefix));
    byPrefix.set(prefix, keys);
    return keys;
  }

  /** The literals that are keys. A table of constants spells most keys, and its users are found by name. */
  function keysSpelt({ literals }: Findings): string[] {
    const keys = [...literals].filter((text) => known.has(text));
    return keys.length > Math.max(LEAST_TABLE, known.size / 2) ? [] : keys;
  }

  function find(findings: readonly Findings[], pinned: readonly string[] = []): KeySet {
    const named = findings.flatMap(({ keys }) => keys.map(({ key }) => key));
    const trees = named.filter((key) => branches.has(key));
    const inTrees = new Set(trees.flatMap((tree) => startingWith(`${tree}.`)));
    const literals = findings.flatMap(keysSpelt);
    const prefixes = findings.flatMap(({ dynamic, fragments }) => [
      ...dynamic.map(({ prefix }) => prefix).filter(Boolean),
      // Any text may start with a word. One that goes on with a dot is most likely a key.
      ...[...fragments.starts].filter((start) => start.includes('.')),
    ]);
    const keys = new Set([
      ...pinned,
      ...named,
      ...inTrees,
      ...literals,
      ...prefixes.flatMap(startingWith),
    ]);
    // A name that is no key is a param, and is looked up only if it is not given.
    for (const key of keys) {
      for (const name of references.get(key) ?? []) if (known.has(name)) keys.add(name);
    }
    const isOwn = (key: string): boolean => !foreign.some((prefix) => `${key}.`.startsWith(prefix));
    return { keys: new Set([...keys].filter(isOwn)), inTrees };
  }

  return { all, foreign, find };
}
