import type { InternalStore } from '../store/internal-store';

/** The language that a tag from outside stands for, after the guards; `undefined` if none is on offer. */
export function resolveTag(store: InternalStore, tag: unknown): string | undefined {
  return typeof tag === 'string' ? store.match(store.seams.guard?.(tag) ?? tag) : undefined;
}
