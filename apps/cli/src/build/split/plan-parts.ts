import type { ScannedApplication, ScannedRoute } from '../../code/scan-routes';
import type { KeyFinder } from './key-finder';

/** Which keys each part holds, and which parts each page needs. It is the same for all languages. */
export interface Plan {
  /** The first is the shell's. */
  readonly parts: readonly ReadonlySet<string>[];
  /** By full path, in the router's order, without the shell. */
  readonly routes: ReadonlyMap<string, readonly number[]>;
  /** The routes that wait for all of the text. */
  readonly unfollowed: readonly string[];
}

export function planParts(
  application: ScannedApplication,
  finder: KeyFinder,
  pinned: readonly string[],
): Plan {
  const parts = [new Set([...finder.find(application.shell, pinned).keys, ...finder.foreign])];
  const partsByContent = new Map<string, number>();
  const routes = new Map<string, readonly number[]>();
  const redirects = new Map<string, string>();
  const unfollowed = new Set<string>();

  /** The part for what a route's code reads beyond that of the routes above it, if there is any. */
  function partOf(
    findings: NonNullable<ScannedRoute['findings']>,
    above: readonly number[],
  ): number[] {
    const { keys, inTrees } = finder.find(findings);
    const isNew = (key: string): boolean => ![0, ...above].some((part) => parts[part]?.has(key));
    if (![...keys].some(isNew)) return [];
    const own = [...keys].filter((key) => inTrees.has(key) || isNew(key)).sort();
    const content = JSON.stringify(own);
    const part = partsByContent.get(content) ?? parts.push(new Set(own)) - 1;
    partsByContent.set(content, part);
    return [part];
  }

  function visit(route: ScannedRoute, parent: string, above: readonly number[]): void {
    const path = joinPaths(parent, route.path ?? '(matcher)');
    if (route.path === undefined || !route.findings) return void unfollowed.add(path);
    if (route.redirectTo !== undefined) {
      const target = joinPaths(route.redirectTo.startsWith('/') ? '' : parent, route.redirectTo);
      // It keeps its place in the order, which the browser's first guess goes by.
      if (!routes.has(path)) redirects.set(path, target.replace(/[?#].*/, ''));
      routes.set(path, routes.get(path) ?? []);
      return;
    }
    const needed = [...above, ...partOf(route.findings, above)];
    for (const child of route.children) visit(child, path, needed);
    // A layout shares its path with pages that are not below it, so it counts only where it stands alone.
    if (!route.children.length || !routes.has(path))
      routes.set(path, [...new Set([...(routes.get(path) ?? []), ...needed])]);
  }

  function partsBehind(path: string, seen: readonly string[]): readonly number[] {
    const target = seen.includes(path) ? undefined : redirects.get(path);
    const behind = target === undefined ? [] : partsBehind(target, [...seen, path]);
    return [...new Set([...(routes.get(path) ?? []), ...behind])];
  }

  for (const route of application.routes) visit(route, '', []);
  for (const path of redirects.keys()) routes.set(path, partsBehind(path, []));
  for (const path of unfollowed) routes.delete(path);
  // With no routes, the router's one page is the empty path.
  if (!application.routes.length) routes.set('', []);
  return { parts, routes, unfollowed: [...unfollowed] };
}

function joinPaths(...paths: string[]): string {
  return paths.join('/').split('/').filter(Boolean).join('/');
}
