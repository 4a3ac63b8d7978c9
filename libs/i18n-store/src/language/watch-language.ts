import type { InternalStore } from '../store/internal-store';

/** Calls `react` whenever another language is shown, in the same turn. */
export function watchLanguage(store: InternalStore, react: () => unknown): void {
  let shown = store.language();
  store.watchers.add(() => shown !== (shown = store.language()) && react());
}
