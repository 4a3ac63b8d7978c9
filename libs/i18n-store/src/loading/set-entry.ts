/** A copy of a map with one entry set or, given `null`, removed. */
export function setEntry<V>(
  map: ReadonlyMap<string, V> | undefined,
  key: string,
  value: V | null,
): Map<string, V> {
  const copy = new Map(map);
  if (value) copy.set(key, value);
  else copy.delete(key);
  return copy;
}
