import type { Route } from '@angular/router';
import { samePath } from '../paths/segments';
import { addPrefix, type UrlScheme } from '../url-scheme';
import { instructionHeader } from './instruction';
import { joinPaths, type Page } from './load-pages';
import { type Entry, pageEntry } from './page-entry';
import { pickServerRoutes } from './pick-server-routes';
import { routeAt } from './route-at';
import {
  PRERENDER,
  renderedOnServer,
  SERVER,
  type ServerRoute,
  serverRouteTree,
  shapeOf,
} from './server-route';

declare const ngDevMode: unknown;

export interface Application {
  readonly pages: readonly Page[];
  readonly scheme: UrlScheme;
  readonly languages: readonly string[];
  readonly defaultLanguage: string;
  /** Every way in which the translated paths are written. */
  readonly spellings: readonly string[];
}

/** The routes and server routes of an application, as they would be if it had written out each language. */
export function routesByLanguage(
  application: Application,
  given: readonly ServerRoute[],
): { routes: Route[]; serverRoutes: ServerRoute[] } {
  const picker = pickServerRoutes(given, application.pages, application.languages);
  const { scheme } = application;
  const entries = new Map<string, Entry>();
  const hasPage = (path: string): boolean => entries.has(shapeOf(path));

  // A static build refuses a server's route for a fixed path, so one such route proves that there is a server.
  const hasServer = application.pages.some(
    (page) => !/[:*]/.test(page.path) && picker.pick(page, [])?.renderMode === SERVER,
  );

  for (const { language, addressOf, pages } of sitesOf(application)) {
    // A parent first, so that a redirect below it can refer to it. The sort keeps the order otherwise.
    for (const page of [...pages].sort((a, b) => depth(a) - depth(b))) {
      const address = addressOf(page.path);
      const prefixed = language ? [address, addPrefix(language, `/${page.path}`)] : [];
      const picked = servable(picker.pick(page, prefixed), page);
      if (picked === null || hasPage(address)) continue;
      // The server is to choose a language and redirect, which needs no more than a render.
      const lacksPrefix = scheme.prefixDefault && !language && !scheme.isExcluded(address);
      const route = picked && routeAt(picked, { address, lacksPrefix, hasServer });
      entries.set(shapeOf(address), pageEntry(page, route, { addressOf, hasPage, hasServer }));
    }
  }

  const all = [...entries.values()];
  const serverRoutes = all.flatMap(({ serverRoute }) => serverRoute ?? []);
  // A catch-all of ours would hide from Angular that a page has no server route.
  const corrections =
    serverRoutes.length === all.length ? correctionsOf(application, serverRoutes) : [];
  return {
    routes: [
      ...all.map(({ route }) => route),
      ...corrections.map(({ path }) => ({ path, children: [] })),
    ],
    serverRoutes: [...picker.unused(), ...serverRoutes, ...corrections],
  };
}

interface LanguageSite {
  /** The language of its prefix, if it has one. */
  readonly language?: string;
  readonly pages: readonly Page[];
  addressOf(url: string): string;
}

function sitesOf({ pages, scheme, languages, defaultLanguage }: Application): LanguageSite[] {
  const prefixable = pages.filter(({ path }) => !scheme.isExcluded(path));
  const siteOf = (language: string): LanguageSite => ({
    language,
    pages: prefixable,
    addressOf: (url) => scheme.write(language, url),
  });
  // Here the visitor's sources choose: on the server, or in the browser for a prerendered page.
  const open: LanguageSite = { pages, addressOf: (url) => url.replace(/^\/?/, '/') };
  if (scheme.prefixDefault) return [...languages.map(siteOf), open];

  const namedFrontPage: LanguageSite = {
    pages: prefixable.filter(({ path }) => !path),
    addressOf: (url) =>
      url ? scheme.write(defaultLanguage, url) : addPrefix(defaultLanguage, '/'),
  };
  return [
    ...languages.filter((language) => language !== defaultLanguage).map(siteOf),
    { pages, addressOf: (url) => scheme.write(defaultLanguage, url) },
    namedFrontPage,
  ];
}

function depth({ path }: Page): number {
  return path ? path.split('/').length : 0;
}

/** Gives `null` for a prerendered `**` with no params: it has no files, so no server answers for it. */
function servable(route: ServerRoute | undefined, page: Page): ServerRoute | undefined | null {
  const isEmpty = route?.renderMode === PRERENDER && !route.getPrerenderParams;
  const isPlainWildcard = page.route.path === '**' && typeof page.route.redirectTo !== 'string';
  if (!isEmpty || !isPlainWildcard) return route;
  // The dev server does render it.
  return typeof ngDevMode === 'undefined' || ngDevMode ? renderedOnServer(route) : null;
}

/** Routes that take a wrong address to a render, which redirects it, wherever no other route does. */
function correctionsOf(
  { scheme, languages, spellings, defaultLanguage }: Application,
  serverRoutes: readonly ServerRoute[],
): ServerRoute[] {
  const tree = serverRouteTree(serverRoutes);
  const corrections: ServerRoute[] = [];

  function add(start: string): void {
    const headers = instructionHeader('correct-only');
    const route = { path: joinPaths(start, '**'), renderMode: SERVER, headers };
    tree.add(route);
    corrections.push(route);
  }

  function isWrong(address: string): boolean {
    const { language, url } = scheme.read(address);
    return !samePath(address, language ? scheme.write(language, url) : url);
  }

  if (!serverRoutes.some(({ path }) => path === '**')) add('');
  const prefixes = languages.flatMap((tag) => [tag, tag.toLowerCase(), tag.replaceAll('-', '_')]);
  for (const prefix of new Set(['', defaultLanguage, ...prefixes])) {
    for (const path of ['', ...spellings, ...scheme.exclude]) {
      const start = joinPaths(prefix, path.replace(/\*\*$/, ''));
      const routes = [tree.match(start), tree.match(joinPaths(start, '**'))];
      if (start && isWrong(`/${start}`) && routes.some((route) => route?.renderMode !== SERVER))
        add(encodeURI(start));
    }
  }
  return corrections;
}
