import { InjectionToken } from '@angular/core';

/** What the loaders of one application remember between requests. `reload()` clears it. */
export const LOADER_MEMORY = /* @__PURE__ */ new InjectionToken('LOADER_MEMORY', {
  factory: () => new Map<unknown, unknown>(),
});
