import type { Route } from '@angular/router';
import { I18nError } from 'ngx-i18n-store/messages';
import type { PathTranslator } from './path-translator';
import { isParam, toPattern } from './pattern';
import { samePath } from './segments';

export function pathError(problem: string): I18nError {
  return new I18nError('invalid-setup', `withTranslatedPaths(): ${problem}`);
}

/** Throws unless a translation can stand for its path. */
export function checkTranslation(path: string, language: string, translation: string): void {
  const subject = `"${translation}", the "${language}" path for "${path}",`;
  const [from, to] = [toPattern(path), toPattern(translation)];
  const params = (pattern: readonly string[]): string => pattern.filter(isParam).sort().join(', ');
  if (!from.length || !to.length)
    throw pathError(`${subject} or that path is empty. The front page keeps its address.`);
  if ([...from, ...to].some((part) => /[?#;()*%\\]|^\.\.?$/.test(part)))
    throw pathError(`${subject} must hold only names and params, unescaped, as "orders/:id" does.`);
  if (params(from) !== params(to))
    throw pathError(`${subject} must have the same params: ${params(from) || 'none'}.`);
}

/** Throws if two keys differ only in the names of their params, or in their slashes. */
export function checkKeys(paths: readonly string[]): void {
  const byShape = new Map<string, string>();
  for (const path of paths) {
    const shape = toPattern(path)
      .join('/')
      .replace(/:[^/]*/g, ':');
    const other = byShape.get(shape);
    if (other)
      throw pathError(`"${other}" and "${path}" are the same path. Join their translations.`);
    byShape.set(shape, path);
  }
}

/** A full path that the application has, and for a redirect the one that it leads to. */
export interface KnownPath {
  readonly path: string;
  readonly target?: string;
}

/** Throws if two of the paths have one address in some language, since that could lead to only one. */
export function checkCollisions(
  translator: PathTranslator,
  languages: readonly string[],
  paths: readonly KnownPath[],
): void {
  for (const { path, target } of paths) {
    const clashes = languages
      .map((language) => {
        const address = translator.translate(language, `/${path}`);
        return { language, address, other: translator.read(language, address) };
      })
      // An old address that redirects may well be the translation of the new one.
      .filter(({ other }) => !samePath(other, path) && !(target && samePath(other, target)));
    // A language reads the others' paths too, but the fault lies with the one that writes this path.
    const clash =
      clashes.find(({ language, address, other }) =>
        samePath(translator.translate(language, other), address),
      ) ?? clashes[0];
    if (!clash) continue;
    const { language, address, other } = clash;
    throw pathError(
      `"${path}" and "${decodeURI(other.slice(1))}" both have the address "${language}${decodeURI(address)}". Give one of them another translation.`,
    );
  }
}

/** The path of a route below another. One in a named outlet, or with a matcher, has none. */
export function knownPath({ path, outlet, redirectTo }: Route, above: string): KnownPath[] {
  if (path === undefined || outlet) return [];
  const full = (tail: string): string =>
    toPattern(tail.startsWith('/') ? tail : `${above}/${tail}`).join('/');
  return [
    { path: full(path), target: typeof redirectTo === 'string' ? full(redirectTo) : undefined },
  ];
}

/** The paths that are known before any lazy route has loaded. */
export function eagerPaths(routes: readonly Route[], above = ''): KnownPath[] {
  return routes.flatMap((route) =>
    knownPath(route, above).flatMap((known) => [
      known,
      ...eagerPaths(route.children ?? [], known.path),
    ]),
  );
}
