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

/** Throws if two of the paths have one address in some language, since that could lead to only one. */
export function checkCollisions(
  translator: PathTranslator,
  languages: readonly string[],
  paths: readonly string[],
): void {
  for (const language of languages) {
    for (const path of paths) {
      const address = translator.translate(language, `/${path}`);
      const other = translator.read(language, address);
      if (samePath(other, path)) continue;
      throw pathError(
        `"${path}" and "${decodeURI(other.slice(1))}" both have the address "${language}${decodeURI(address)}". Give one of them another translation.`,
      );
    }
  }
}

/** The full paths of the pages that are known before any lazy route has loaded. */
export function eagerPaths(routes: readonly Route[], above = ''): string[] {
  return routes.flatMap(({ path, children = [], outlet, redirectTo }) => {
    // An old address that redirects may well be the translation of the new one.
    if (path === undefined || outlet || redirectTo !== undefined) return [];
    const full = toPattern(`${above}/${path}`).join('/');
    return [full, ...eagerPaths(children, full)];
  });
}
