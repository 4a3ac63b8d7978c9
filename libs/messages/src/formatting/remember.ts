const MAX_REMEMBERED = 2000;

/**
 * Runs `create` the first time that it sees an id, and gives the same result from then on.
 * It forgets all when `memory` is full, so that endless distinct ids cannot fill the heap.
 */
export function remember<T>(memory: Map<string, unknown>, id: string, create: () => T): T {
  if (!memory.has(id)) {
    if (memory.size >= MAX_REMEMBERED) memory.clear();
    memory.set(id, create());
  }
  return memory.get(id) as T;
}
