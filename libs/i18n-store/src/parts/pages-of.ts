import type { ActivatedRouteSnapshot } from '@angular/router';

/** Stands for a matcher's segments. No path of a route is spelt so. */
const MATCHER = '?';

/** The full paths, as the routes spell them, of the innermost routes of each outlet. */
export function pagesOf(route: ActivatedRouteSnapshot, above = ''): string[] {
  const config = route.routeConfig;
  const path = [above, config?.matcher ? MATCHER : config?.path].filter(Boolean).join('/');
  return route.children.length ? route.children.flatMap((child) => pagesOf(child, path)) : [path];
}
