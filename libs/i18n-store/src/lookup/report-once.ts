import { untracked } from '@angular/core';

const MAX_REMEMBERED = 2000;

/**
 * Runs `report` the first time that it sees an id, and gives the same result from then on.
 * It forgets all when it is full, so that endless distinct ids cannot fill the memory.
 */
export function reportOnce(
  reported: Map<string, string | undefined>,
  id: string,
  report: () => string | undefined,
): string | undefined {
  if (!reported.has(id)) {
    if (reported.size >= MAX_REMEMBERED) reported.clear();
    reported.set(id, untracked(report));
  }
  return reported.get(id);
}
