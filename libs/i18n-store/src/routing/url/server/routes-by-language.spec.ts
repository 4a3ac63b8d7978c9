import { EnvironmentInjector } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import type { Routes } from '@angular/router';
import type { LanguageInUrlOptions } from '../url-options';
import { createUrlScheme } from '../url-scheme';
import { loadPages } from './load-pages';
import { routesByLanguage } from './routes-by-language';
import { PRERENDER, SERVER, type ServerRoute, serverRouteTree } from './server-route';

const CLIENT = 1;
const languages = ['en', 'pt-BR'];
const page = (path: string) => ({ path, children: [] });

async function list(routes: Routes, given: ServerRoute[], options: LanguageInUrlOptions = {}) {
  const injector = TestBed.inject(EnvironmentInjector);
  const scheme = createUrlScheme(options, {
    defaultLanguage: () => 'en',
    ofSegment: (segment) => languages.find((tag) => tag.toLowerCase() === segment.toLowerCase()),
  });
  const pages = await loadPages(routes, { parentPath: '', lazyParents: [], injector });
  const listed = routesByLanguage(
    { pages, scheme, languages, defaultLanguage: 'en', spellings: [] },
    given,
  );
  const { match } = serverRouteTree(listed.serverRoutes);
  return {
    ...listed,
    match,
    modes: (...paths: string[]) => paths.map((path) => match(path)?.renderMode),
  };
}

it.each(['pt-BR/help', ':language/help', 'pt-BR/**'])(
  'puts the route %s first under its prefix',
  async (path) => {
    const { modes } = await list(
      [page('help')],
      [
        { path, renderMode: PRERENDER },
        { path: '**', renderMode: SERVER },
      ],
    );
    expect(modes('pt-BR/help', 'help')).toEqual([PRERENDER, SERVER]);
  },
);

it('takes no prefix for the param of a route', async () => {
  const { modes } = await list(
    [page(':user/posts'), page('posts')],
    [
      { path: ':user/posts', renderMode: CLIENT },
      { path: '**', renderMode: PRERENDER },
    ],
  );
  expect(modes('en/posts', 'en/ada/posts')).toEqual([PRERENDER, CLIENT]);
});

it('names no fixed path for a server where the build may be a static one', async () => {
  const { serverRoutes, modes } = await list(
    [page('terms'), { path: 'old', redirectTo: 'terms' }, page('**')],
    [{ path: '**', renderMode: PRERENDER }],
  );
  expect(modes('terms', 'en/terms', 'pt-br/terms')).toEqual([PRERENDER, PRERENDER, SERVER]);
  expect(
    serverRoutes.filter(({ path, renderMode }) => renderMode === SERVER && !path.includes('*')),
  ).toEqual([]);
});

it('has a server correct a prefix that the wildcard would leave to the browser', async () => {
  const { modes } = await list([page('a'), page('**')], [{ path: '**', renderMode: CLIENT }], {
    prefixDefault: false,
  });
  expect(modes('a', 'nope', 'pt-BR/a', 'pt-br/a', 'en/a')).toEqual([
    CLIENT,
    CLIENT,
    CLIENT,
    SERVER,
    SERVER,
  ]);
});

it('leaves Angular a server route that no page has, and a page that has none, to complain of', async () => {
  const { serverRoutes, match } = await list([page('a')], [{ path: 'typo', renderMode: SERVER }]);
  expect([serverRoutes.map(({ path }) => path), match('en/a')]).toEqual([['typo'], undefined]);
});

it('asks once for the params of a page and of those below it', async () => {
  const getPrerenderParams = jest.fn(async () => [{ id: '1' }]);
  const { match } = await list(
    [{ path: 'posts/:id', loadChildren: async () => ({ default: [page(''), page('print')] }) }],
    [
      { path: 'posts/:id', renderMode: PRERENDER, getPrerenderParams },
      { path: '**', renderMode: PRERENDER },
    ],
  );
  for (const path of ['en/posts/1', 'pt-BR/posts/1', 'pt-BR/posts/1/print'])
    expect(await match(path)?.getPrerenderParams?.()).toEqual([{ id: '1' }]);
  expect(getPrerenderParams).toHaveBeenCalledTimes(1);
});

it('leaves no function on a route that it gives to the server, which Angular could not clone', async () => {
  const getPrerenderParams = async () => [{ id: '1' }];
  const { serverRoutes, modes } = await list(
    [page('orders'), page('posts/:id'), { path: 'post/:id', redirectTo: 'posts/:id' }],
    [
      { path: 'orders', renderMode: SERVER },
      ...['posts/:id', 'post/:id'].map((path) => ({
        path,
        renderMode: PRERENDER,
        getPrerenderParams,
      })),
    ],
  );
  expect(modes('posts/1', 'en/post/1', 'en/posts/1')).toEqual([SERVER, SERVER, PRERENDER]);
  expect(
    serverRoutes.filter((route) => route.renderMode === SERVER && 'getPrerenderParams' in route),
  ).toEqual([]);
});
