import { runInInjectionContext } from '@angular/core';
import { isParam } from '../paths/pattern';
import { joinPaths, type Page } from './load-pages';
import { PRERENDER, type ServerRoute, serverRouteTree } from './server-route';

/** Says which of the application's server routes holds for a page. */
export interface ServerRoutePicker {
  /** `prefixed` are the page's paths under one prefix. A route that names one of them comes first. */
  pick(page: Page, prefixed: readonly string[]): ServerRoute | undefined;
  /** The routes that no page has taken so far, which Angular is to complain of. */
  unused(): ServerRoute[];
}

export function pickServerRoutes(
  routes: readonly ServerRoute[],
  pages: readonly Page[],
  languages: readonly string[],
): ServerRoutePicker {
  const all = serverRouteTree(routes);
  const used = new Set(pages.map(({ path }) => all.match(path)));
  const forPrefixes = serverRouteTree(
    routes.filter((route) => {
      const [first = ''] = route.path.split('/');
      return languages.includes(first) || (isParam(first) && !used.has(route));
    }),
  );
  const params = new Map<ServerRoute['getPrerenderParams'], Promise<object[]>>();

  /** Below a route with params, Angular lets `**` use that route's `getPrerenderParams`. */
  function inheritedParams(path: string): ServerRoute['getPrerenderParams'] {
    const parent = path.split('/').slice(0, -1).join('/');
    if (!parent.includes(':')) return undefined;
    return all.match(parent)?.getPrerenderParams ?? inheritedParams(parent);
  }

  return {
    pick(page, prefixed) {
      const own = prefixed.map((path) => forPrefixes.match(joinPaths(path))).find(Boolean);
      const route = own ?? all.match(page.path);
      used.add(route);
      if (route?.renderMode !== PRERENDER) return route;

      const isWildcard = route.path.endsWith('**');
      const get = route.getPrerenderParams ?? (isWildcard ? inheritedParams(page.path) : undefined);
      if (!get) return route;
      // Once for all languages: it often asks an API.
      const getPrerenderParams = (): Promise<object[]> => {
        const answer = params.get(get) ?? runInInjectionContext(page.injector, get);
        params.set(get, answer);
        return answer;
      };
      return { ...route, getPrerenderParams };
    },

    unused: () => routes.filter((route) => !used.has(route) && !route.path.endsWith('**')),
  };
}
