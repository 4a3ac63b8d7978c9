export interface BatchLimits<Item> {
  readonly items: number;
  readonly size: number;
  sizeOf(item: Item): number;
}

/** Cuts a list into the fewest runs that keep to the limits. An item over the size goes alone. */
export function batches<Item>(all: readonly Item[], limits: BatchLimits<Item>): Item[][] {
  const result: Item[][] = [];
  let size = 0;
  for (const item of all) {
    const last = result.at(-1);
    const own = limits.sizeOf(item);
    size += own;
    if (last && last.length < limits.items && size <= limits.size) {
      last.push(item);
    } else {
      result.push([item]);
      size = own;
    }
  }
  return result;
}
