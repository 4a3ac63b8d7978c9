/** Keeps the cost of a key with very many dots linear. */
const MAX_NAMESPACE_LENGTH = 1000;

/** A scope that may hold a key, and the key's name there. `null` stands for `setMessages`. */
export type KeySource = readonly [scope: string | null, key: string];

/** Where to look for a key within one language, nearest first. */
export function keySources(
  key: string,
  locals: readonly string[],
  namespaces: ReadonlyMap<string, readonly string[]>,
): KeySource[] {
  const sources = locals.map((scope): KeySource => [scope, key]);
  sources.push([null, key]);
  // Each prefix that ends in a dot, longest first, and then the empty one.
  for (let end = Math.min(key.length, MAX_NAMESPACE_LENGTH); end >= 0; end--) {
    if (end && key[end - 1] !== '.') continue;
    namespaces.get(key.slice(0, end))?.forEach((scope) => sources.push([scope, key.slice(end)]));
  }
  return sources;
}
