import { VERSION } from '@angular/core';
import { NO_FALLBACK, PRERENDER, renderedOnServer, SERVER, type ServerRoute } from './server-route';
import { withoutCaching } from './temporary-redirect';

interface Place {
  readonly address: string;
  /** Whether a server is only to choose a language there, and redirect. */
  readonly lacksPrefix: boolean;
  /** Whether it is certain that the build is no static one. */
  readonly hasServer: boolean;
}

/** What a page's server route becomes at one of its addresses. */
export function routeAt(
  route: ServerRoute,
  { address, lacksPrefix, hasServer }: Place,
): ServerRoute {
  // Older servers send a redirect with its route's headers, whatever the render has made of them.
  if (lacksPrefix && (hasServer || route.renderMode === SERVER))
    return { ...renderedOnServer(route), headers: withoutCaching(route.headers) };

  // They also look for a prerendered file under its escaped name, and find none.
  const isOlder = Number(VERSION.major) * 100 + Number(VERSION.minor) < 2202;
  if (!isOlder || !hasServer || route.renderMode !== PRERENDER) return route;
  return address.includes('%') ? renderedOnServer(route) : withPlainParams(route);
}

/** Leaves the params that a URL escapes to the route's fallback. */
function withPlainParams(route: ServerRoute): ServerRoute {
  const { getPrerenderParams, fallback } = route;
  if (!getPrerenderParams || fallback === NO_FALLBACK) return route;
  const isPlain = (params: object): boolean =>
    Object.values(params).every((value) => encodeURI(value) === `${value}`);
  return { ...route, getPrerenderParams: async () => (await getPrerenderParams()).filter(isPlain) };
}
