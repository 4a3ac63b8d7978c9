import type { Route } from '@angular/router';
import { instructionHeader } from './instruction';
import { joinPaths, type Page } from './load-pages';
import { renderedOnServer, SERVER, type ServerRoute } from './server-route';

/** What Angular is told of one address: a route that has it, and how it is rendered. */
export interface Entry {
  readonly route: Route;
  readonly serverRoute: ServerRoute | undefined;
}

/** Where a page stands in one language. */
export interface Site {
  /** The address of a router URL, with a slash at its start. */
  addressOf(url: string): string;
  /** Whether a page has this path, which has no slash at its start. */
  hasPage(path: string): boolean;
  /** Whether it is certain that the build is no static one. */
  readonly hasServer: boolean;
}

export function pageEntry(page: Page, picked: ServerRoute | undefined, site: Site): Entry {
  const path = joinPaths(site.addressOf(page.path));
  const serverRoute = picked && { ...picked, path };
  const { redirectTo, outlet } = page.route;
  if (typeof redirectTo !== 'string' || outlet || !serverRoute)
    return { route: { ...withLazyParents(page.route, page.lazyParents), path }, serverRoute };

  const isRelative = !redirectTo.startsWith('/');
  const to = isRelative ? `/${joinPaths(page.parentPath, redirectTo)}` : redirectTo;
  // A static build refuses a route that a server renders, unless its path has a param or a wildcard.
  const canRender =
    site.hasServer ||
    serverRoute.renderMode === SERVER ||
    (/[:*]/.test(path) && !serverRoute.getPrerenderParams);
  if (!canRender)
    return { route: fixedRedirect(path, site.addressOf(to), isRelative, site), serverRoute };

  const instruction = instructionHeader({ from: page.path, to, isRelative });
  const headers = { ...serverRoute.headers, ...instruction };
  return {
    route: { path, children: [] },
    serverRoute: { ...renderedOnServer(serverRoute), headers },
  };
}

/**
 * A route with its lazy parents below it, at the same path. The builder notes on each of them which
 * code it loads, and Angular has the page preload that.
 */
function withLazyParents(route: Route, [parent, ...others]: readonly Route[]): Route {
  return {
    ...route,
    path: '',
    redirectTo: undefined,
    providers: undefined,
    loadChildren: route.loadChildren && (() => []),
    children: parent ? [{ ...withLazyParents(parent, others), matcher: undefined }] : [],
  };
}

/**
 * A redirect that Angular follows with no render. Only a relative one keeps the query, and only from
 * a path of one segment do all versions of Angular resolve it alike.
 */
function fixedRedirect(path: string, target: string, isRelative: boolean, site: Site): Route {
  const above = path.slice(0, path.lastIndexOf('/') + 1);
  const parent = joinPaths(above);
  const canStayRelative =
    isRelative &&
    !path.includes(':') &&
    target.startsWith(`/${above}`) &&
    (!parent || site.hasPage(parent));
  if (!canStayRelative) return { path, redirectTo: target };
  const redirect = { path: path.slice(above.length), redirectTo: target.slice(above.length + 1) };
  return parent ? { path: parent, children: [redirect] } : redirect;
}
