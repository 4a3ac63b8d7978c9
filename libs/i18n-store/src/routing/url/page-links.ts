import type { Location } from '@angular/common';
import { InjectionToken, signal, type Signal, untracked } from '@angular/core';

/** Gives the current page's `href` in a language, once something keeps the language in the URL. */
export const PAGE_LINKS = /* @__PURE__ */ new InjectionToken('PAGE_LINKS', {
  factory: () => signal<((language: string) => string | undefined) | undefined>(undefined),
});

/** The address as the router would read it, with query and fragment. */
export function currentUrl(location: Location): Signal<string> {
  const url = signal(location.path(true));
  // `Location` drops its listeners when the application is destroyed.
  location.onUrlChange(() => untracked(() => url.set(location.path(true))));
  return url.asReadonly();
}
