import { computed, inject, type Signal, untracked } from '@angular/core';
import { InternalStore } from '../core';
import { RENDERED_PAGE } from '../platform/rendered-page';

/**
 * Whether another language is shown, or on its way, than the one that the server rendered. A block
 * that has not hydrated cannot follow a switch, so this is its cue.
 *
 * @example
 * readonly languageChanged = injectLanguageChanged();
 * // In the template: `@defer (hydrate on interaction; hydrate when languageChanged()) { … }`
 */
export function injectLanguageChanged(): Signal<boolean> {
  const store = inject(InternalStore);
  const page = inject(RENDERED_PAGE);
  const first = untracked(store.language);
  return computed(
    () => store.pendingLanguage() !== null || store.language() !== (page()?.language ?? first),
  );
}
