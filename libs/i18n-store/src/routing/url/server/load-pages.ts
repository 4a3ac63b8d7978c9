import {
  createEnvironmentInjector,
  createNgModule,
  type EnvironmentInjector,
  runInInjectionContext,
} from '@angular/core';
import { type Route, ROUTES } from '@angular/router';
import { loadChildrenOf } from '../../load-children';

/** A route of the application, with all that its parents give it. */
export interface Page {
  /** The full path, with no slash at its start. */
  readonly path: string;
  readonly parentPath: string;
  readonly route: Route;
  /** The routes above it that load code. */
  readonly lazyParents: readonly Route[];
  readonly injector: EnvironmentInjector;
}

type Place = Omit<Page, 'path' | 'route'>;

export function joinPaths(...paths: string[]): string {
  return paths.join('/').split('/').filter(Boolean).join('/');
}

/** All routes, lazy ones too. A child comes before its parent, whose place it takes at the same path. */
export async function loadPages(routes: readonly Route[], place: Place): Promise<Page[]> {
  const pages: Page[] = [];
  for (const route of routes) {
    const path = joinPaths(place.parentPath, route.matcher ? '**' : (route.path ?? ''));
    const { children, injector } = await childrenOf(route, place.injector);
    const isLazy = route.loadChildren ?? route.loadComponent;
    const lazyParents = isLazy ? [...place.lazyParents, route] : place.lazyParents;
    // No path can lie below `**`.
    if (!path.endsWith('**'))
      pages.push(...(await loadPages(children, { parentPath: path, lazyParents, injector })));
    pages.push({ ...place, path, route });
  }
  return pages;
}

async function childrenOf(
  { children = [], loadChildren, providers }: Route,
  parent: EnvironmentInjector,
): Promise<{ children: readonly Route[]; injector: EnvironmentInjector }> {
  if (!loadChildren) return { children, injector: parent };
  const injector = providers ? createEnvironmentInjector(providers, parent) : parent;
  const loaded = await runInInjectionContext(injector, () => loadChildrenOf(loadChildren));
  if (Array.isArray(loaded)) return { children: loaded, injector };
  const module = createNgModule(loaded, injector);
  return {
    children: module.injector.get(ROUTES, [], { self: true }).flat(),
    injector: module.injector,
  };
}
