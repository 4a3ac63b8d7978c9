import { inject } from '@angular/core';
import { ActivatedRoute, RedirectCommand, type Route, Router, type Routes } from '@angular/router';
import fc from 'fast-check';
import { component } from './start-app';

const NAMES = ['a', 'b', 'c', 'e'];

/** URLs as an application would link to them. Some lead nowhere, in some tables or in all. */
export const urls = fc
  .tuple(
    fc.constantFrom('', ...NAMES, 'nope'),
    fc.constantFrom('', '', '', '/7', '/old', '/away', '/7/more', ';m=1'),
    fc.constantFrom('', '', '', '', '(aux:chat)'),
    fc.constantFrom('', '', '?q=1', '?q=%C3%BC#top'),
  )
  .map(([name, below, outlet, query]) => `/${name && name + below}${outlet}${query}`);

const kinds = fc.constantFrom(
  ...(['page', 'page', 'param', 'lazy', 'lazy', 'sticky', 'sticky', 'unresolved'] as const),
  ...(['relative', 'absolute', 'function', 'refuses', 'guard', 'command', 'unmatched'] as const),
);

export const tables = fc.record({
  kinds: fc.tuple(...NAMES.map(() => kinds)),
  front: fc.constantFrom('page', 'redirect'),
  wildcard: fc.constantFrom('none', 'page', '/', '/home'),
});
export type Table = typeof tables extends fc.Arbitrary<infer T> ? T : never;

const Page = component(
  `{{ 'hi' | translate }} {{ route.snapshot.data['name'] }} {{ route.snapshot.params['id'] }}`,
  () => ({ route: inject(ActivatedRoute) }),
);

function page(path: string, more: Route = {}): Route {
  return { path, component: Page, data: { name: `[${path}]` }, ...more };
}

/** The routes of a table, and apart from them its wildcard. `pageOf` takes any language out of a URL. */
export function routesOf(table: Table, pageOf: (url: string) => string) {
  const routes: Routes = [
    table.front === 'page'
      ? page('', { pathMatch: 'full' })
      : { path: '', pathMatch: 'full', redirectTo: 'home' },
    page('home'),
    page('chat', { outlet: 'aux' }),
    ...table.kinds.map((kind, index) => routeOf(kind, index, pageOf)),
  ];
  const { wildcard } = table;
  if (wildcard === 'none') return { routes, wildcard: [] };
  return {
    routes,
    wildcard: [wildcard === 'page' ? page('**') : { path: '**', redirectTo: wildcard }],
  };
}

function routeOf(
  kind: Table['kinds'][number],
  index: number,
  pageOf: (url: string) => string,
): Route {
  const path = NAMES[index]!;
  // Only ever onwards, so that the table itself has no loop.
  const next = NAMES[index + 1] ?? 'home';
  const tree = () => inject(Router).parseUrl(`/${next}?from=${path}`);
  switch (kind) {
    case 'page':
      return page(path);
    case 'param':
      return { path, children: [page('', { pathMatch: 'full' }), page(':id'), page(':id/more')] };
    case 'lazy':
      return {
        path,
        loadChildren: async () => [
          page('', { pathMatch: 'full' }),
          { path: 'old', redirectTo: '7' },
          { path: 'away', redirectTo: `/${next}?q=:q` },
          page(':id'),
        ],
      };
    case 'sticky':
      return page(path, {
        canDeactivate: [(_, __, from, to) => pageOf(from.url) === pageOf(to.url)],
      });
    case 'unresolved':
      return page(path, { resolve: { data: () => Promise.reject(new Error('No data')) } });
    case 'relative':
      return { path, redirectTo: next };
    case 'absolute':
      return { path, redirectTo: `/${next}#moved` };
    case 'function':
      return { path, redirectTo: tree };
    case 'refuses':
      return page(path, { canActivate: [async () => false] });
    case 'guard':
      return page(path, { canActivate: [tree] });
    case 'command':
      return page(path, {
        canActivate: [() => new RedirectCommand(tree(), { state: { mark: -1 } })],
      });
    case 'unmatched':
      return page(path, { canMatch: [() => false] });
  }
}
