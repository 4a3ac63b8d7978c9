import type { Scopes } from '../dictionaries/scope-registry';

/** A scope that may hold a key, under the key's name without the scope's prefix. `null` stands for `setMessages`. */
export type KeySource = string | null;

/** Each start of a key that ends in a dot, longest first, and then the empty one. */
export function prefixesOf(key: string): string[] {
  // Keeps the cost of a key with very many dots linear.
  const MAX_NAMESPACE_LENGTH = 1000;
  const prefixes = [];
  for (let end = Math.min(key.length, MAX_NAMESPACE_LENGTH); end >= 0; end--) {
    if (!end || key[end - 1] === '.') prefixes.push(key.slice(0, end));
  }
  return prefixes;
}

/** Where to look for a key within one language, nearest first. `provided` is a layer's scopes. */
export function keySources(
  key: string,
  provided: readonly string[],
  scopes: Pick<Scopes, 'isLocal' | 'namespaces'>,
): KeySource[] {
  const local: KeySource[] = provided.filter(scopes.isLocal);
  return local.concat(
    null,
    ...prefixesOf(key).map((prefix) => scopes.namespaces.get(prefix) ?? []),
  );
}
