import {
  type ActivatedRouteSnapshot,
  type CanActivateFn,
  type Router,
  RoutesRecognized,
} from '@angular/router';
import { requestCode } from '../routing/request-code';
import { navigationOutcome } from '../routing/url/navigation-outcome';
import { pagesOf } from './pages-of';

export interface PageListener {
  /** A navigation leads to these pages. While the promise is pending, it does not activate them. */
  entering(pages: readonly string[]): Promise<void> | undefined;
  /** A navigation has ended, and these pages are shown. */
  shown(pages: readonly string[]): void;
}

/** Follows the router, and holds a navigation with no change to the application's routes. */
export function followPages(router: Router, listener: PageListener): void {
  let waiting: Promise<void> | undefined;
  const wait: CanActivateFn = () => waiting?.then(() => true) ?? true;

  function hold(root: ActivatedRouteSnapshot): void {
    // These are the router's own copies. It reads their guards after this event, and runs those of
    // the routes that change.
    const routes = descendants(root).flatMap(({ routeConfig }) => routeConfig ?? []);
    for (const route of routes) {
      if (!route.canActivate?.includes(wait))
        route.canActivate = [...(route.canActivate ?? []), wait];
    }
    const isGuarded = routes.some(
      ({ canActivate = [], canActivateChild = [] }) =>
        canActivate.length + canActivateChild.length > 1,
    );
    if (!isGuarded) requestCode(root);
  }

  if (router.navigated) listener.shown(pagesOf(router.routerState.snapshot.root));
  // The router ends this subscription when the application is destroyed.
  router.events.subscribe((event) => {
    if (event instanceof RoutesRecognized) {
      waiting = listener.entering(pagesOf(event.state.root));
      if (waiting) hold(event.state.root);
    } else if (navigationOutcome(event)) {
      listener.shown(pagesOf(router.routerState.snapshot.root));
    }
  });
}

function descendants(route: ActivatedRouteSnapshot): ActivatedRouteSnapshot[] {
  return [route, ...route.children.flatMap(descendants)];
}
