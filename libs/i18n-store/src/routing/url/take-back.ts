import type { InternalStore } from '../../core';
import { chooseQuietly } from './choose-quietly';

/** Shows a language again that was shown until a navigation began which the router then refused. */
export function takeBack(store: InternalStore, language: string): void {
  // At once, since the page that stays has its text, and no change handler may veto it.
  store.show(language);
  // This ends a switch that is still loading, and has the sources remember the right language.
  void chooseQuietly(store, language);
}
