import type { Router } from '@angular/router';

/**
 * Leaves a request unanswered. `@angular/ssr` gives no response when no navigation succeeds, so the
 * server goes on to its next handler, which as a rule answers 404.
 */
export function declineRequest(router: Router): void {
  router.resetConfig([{ path: '**', canActivate: [() => false], children: [] }]);
}
