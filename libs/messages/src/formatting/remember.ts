/**
 * Runs `create` the first time that it sees an id, and gives the same result from then on.
 * It forgets all when `memory` is full, so that endless distinct ids cannot fill the heap.
 */
export function remember<T>(
  memory: Map<string, unknown>,
  id: string,
  create: () => T,
  limit = 2000,
): T {
  if (!memory.has(id)) {
    if (memory.size >= limit) memory.clear();
    memory.set(id, create());
  }
  return memory.get(id) as T;
}
