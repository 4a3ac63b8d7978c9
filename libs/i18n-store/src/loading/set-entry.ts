/** A copy of a map with one entry set or, given `null`, removed. */
export function setEntry<V>(
  map: ReadonlyMap<string, V> | undefined,
  key: string,
  value: V | null,
): Map<string, V> {
  const copy = new Map<string, V>();
  // Twice as fast as `new Map(map)`, and each answer of each scope pays it.
  map?.forEach((entry, name) => copy.set(name, entry));
  if (value) copy.set(key, value);
  else copy.delete(key);
  return copy;
}
