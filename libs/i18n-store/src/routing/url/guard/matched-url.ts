import {
  type ActivatedRouteSnapshot,
  PRIMARY_OUTLET,
  type Route,
  type Router,
  type UrlSegment,
  UrlSegmentGroup,
  UrlTree,
} from '@angular/router';

/** What Angular tells a `canMatch` guard of the URL besides its segments, from version 21.2 on. */
export type MatchSnapshot = Pick<ActivatedRouteSnapshot, 'queryParams' | 'fragment'>;

export interface MatchedUrl {
  readonly url: UrlTree;
  /** How many segments lie before the guard's route. */
  readonly depth: number;
  /** Whether a `redirectTo` has led here, so that this is not the navigation's own URL. */
  readonly isRedirected: boolean;
}

/** The URL that the router is matching. It tells a guard only the segments that are left. */
export function matchedUrl(
  router: Router,
  route: Route,
  segments: readonly UrlSegment[],
  snapshot?: MatchSnapshot,
): MatchedUrl {
  const asked = router.currentNavigation()?.extractedUrl ?? router.parseUrl('/');
  const path = asked.root.children[PRIMARY_OUTLET]?.segments ?? [];
  const found = segments[0] ? path.indexOf(segments[0]) : -1;
  const known = depthIn(router.config, route);
  const depth = known ?? (found >= 0 ? found : Math.max(0, path.length - segments.length));
  const rest = path.slice(depth);
  const isRedirected =
    rest.length !== segments.length || rest.some((segment, index) => segment !== segments[index]);
  if (!isRedirected) return { url: asked, depth, isRedirected };

  const primary = new UrlSegmentGroup([...path.slice(0, depth), ...segments], {});
  const root = new UrlSegmentGroup([], { [PRIMARY_OUTLET]: primary });
  return { url: new UrlTree(root, snapshot?.queryParams, snapshot?.fragment), depth, isRedirected };
}

/** The number of segments above a route, unless it is a lazy one. */
function depthIn(routes: readonly Route[], wanted: Route): number | undefined {
  for (const route of routes) {
    if (route === wanted) return 0;
    const below = route.path === undefined ? undefined : depthIn(route.children ?? [], wanted);
    if (below !== undefined) return below + (route.path?.split('/').filter(Boolean).length ?? 0);
  }
  return undefined;
}
