import {
  PRIMARY_OUTLET,
  type Router,
  UrlSegment,
  UrlSegmentGroup,
  type UrlTree,
} from '@angular/router';

/** A copy of a URL with another language at a position of its main path. */
export function replaceLanguage(
  router: Router,
  url: UrlTree,
  position: number,
  language: string,
): UrlTree {
  const { copy, primary } = copyOf(router, url);
  const parameters = primary.segments[position]?.parameters ?? {};
  primary.segments.splice(position, 1, new UrlSegment(language, parameters));
  return copy;
}

/** A copy of a URL with a language put in at a position of its main path. */
export function insertLanguage(
  router: Router,
  url: UrlTree,
  position: number,
  language: string,
): UrlTree {
  const { copy, primary } = copyOf(router, url);
  const outlets = copy.root.children;
  // An outlet that no top route serves belongs to the routes below the language.
  const inner = Object.keys(outlets).filter(
    (name) => name !== PRIMARY_OUTLET && !router.config.some(({ outlet }) => outlet === name),
  );
  if (position || !inner.length) {
    primary.segments.splice(position, 0, new UrlSegment(language, {}));
    return copy;
  }

  const moved = primary.segments.length ? [PRIMARY_OUTLET, ...inner] : inner;
  const below = Object.entries(outlets).filter(([name]) => moved.includes(name));
  const staying = Object.entries(outlets).filter(([name]) => !inner.includes(name));
  const group = new UrlSegmentGroup([new UrlSegment(language, {})], Object.fromEntries(below));
  copy.root = new UrlSegmentGroup([], { ...Object.fromEntries(staying), [PRIMARY_OUTLET]: group });
  return copy;
}

function copyOf(router: Router, url: UrlTree): { copy: UrlTree; primary: UrlSegmentGroup } {
  const copy = router.parseUrl(router.serializeUrl(url));
  const primary = (copy.root.children[PRIMARY_OUTLET] ??= new UrlSegmentGroup([], {}));
  return { copy, primary };
}
