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
  const sources: KeySource[] = [];
  // `start` is 0, and then the position after each dot, so longer namespaces end up first.
  let start = 0;
  do {
    const scopes = namespaces.get(key.slice(0, start));
    if (scopes) sources.unshift(...scopes.map((scope): KeySource => [scope, key.slice(start)]));
  } while ((start = key.indexOf('.', start) + 1) && start <= MAX_NAMESPACE_LENGTH);
  return [...locals.map((scope): KeySource => [scope, key]), [null, key], ...sources];
}
