import type { ActivatedRouteSnapshot } from '@angular/router';

/** The router asks for a component only after the resolvers, which would make a waterfall. */
export function requestCode({ component, routeConfig, children }: ActivatedRouteSnapshot): void {
  // The router asks again, gets the same import, and reports any failure.
  if (!component)
    new Promise((resolve) => resolve(routeConfig?.loadComponent?.())).catch(() => undefined);
  children.forEach(requestCode);
}
