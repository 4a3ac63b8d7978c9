import { coreOf, type InternalStore } from './internal-store';

/** Has all shown text looked up in its dictionaries again. */
export function rereadText(store: InternalStore): void {
  coreOf(store).note({ isGlobal: true });
}
