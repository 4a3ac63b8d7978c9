import { isParam } from '../paths/pattern';
import { splitUrl } from '../paths/segments';

/** The values of `RenderMode` in `@angular/ssr`, which an application without a server does not have. */
export const SERVER = 0;
export const PRERENDER = 2;
/** The value of `PrerenderFallback.None`. */
export const NO_FALLBACK = 2;

/** As much of `ServerRoute` as matters here. The rest is passed on as it is. */
export interface ServerRoute {
  readonly path: string;
  readonly renderMode: number;
  readonly status?: number;
  readonly headers?: Record<string, string>;
  readonly fallback?: number;
  readonly getPrerenderParams?: () => Promise<object[]>;
}

/** The route for a server to render. Angular cannot pass on the function of a route that is not prerendered. */
export function renderedOnServer({ path, status, headers }: ServerRoute): ServerRoute {
  return { path, renderMode: SERVER, status, headers };
}

interface Node {
  route?: ServerRoute;
  readonly children: Map<string, Node>;
}

export interface ServerRouteTree {
  add(route: ServerRoute): void;
  /** The route that Angular picks for a path: a name comes before a param, and that before `**`. */
  match(path: string): ServerRoute | undefined;
}

export function serverRouteTree(routes: readonly ServerRoute[]): ServerRouteTree {
  const root: Node = { children: new Map() };

  function add(route: ServerRoute): void {
    let node = root;
    for (const part of partsOf(route.path)) {
      const child = node.children.get(part) ?? { children: new Map() };
      node.children.set(part, child);
      node = child;
    }
    node.route = route;
  }

  routes.forEach(add);
  return { add, match: (path) => find(root, partsOf(path)) };
}

/** Equal for two paths that take the same URLs. */
export function shapeOf(path: string): string {
  return partsOf(path).join('/');
}

function partsOf(path: string): string[] {
  return splitUrl(path).segments.map(({ text }) => (isParam(text) ? '*' : text));
}

function find(node: Node | undefined, [part, ...rest]: string[]): ServerRoute | undefined {
  if (!node) return undefined;
  const { route, children } = node;
  const nearer =
    part === undefined ? route : (find(children.get(part), rest) ?? find(children.get('*'), rest));
  return nearer ?? children.get('**')?.route;
}
