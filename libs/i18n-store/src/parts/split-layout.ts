/** The part that every page needs. */
export const SHELL = 0;

/** For each route that the build could follow, by its full path, the parts that it needs besides the shell. */
export type RouteParts = Readonly<Record<string, readonly number[]>>;

/** What `i18n-store build --split` adds to the manifest. */
export interface SplitLayout {
  readonly version: number;
  readonly routes: RouteParts;
  /** By language, the hash in the names of its parts. */
  readonly hashes: Readonly<Record<string, string>>;
}

/** A file of the split: runs of messages in the dictionary's order, each with the parts that hold it. */
export type PartFile = readonly (readonly [
  parts: readonly number[],
  messages: Readonly<Record<string, string | null>>,
])[];

export function partFileName(language: string, part: number | 'rest', hash: string): string {
  return `${language}.${part}.${hash}.json`;
}

/** The parts that pages need, or nothing if one of them may need any. */
export function partsOfPages(routes: RouteParts, pages: readonly string[]): number[] | undefined {
  if (!pages.every((page) => Object.hasOwn(routes, page))) return undefined;
  return [...new Set([SHELL, ...pages.flatMap((page) => routes[page] ?? [])])];
}

/** The page that a URL probably leads to. Only the router knows, and it knows later. */
export function guessPage(routes: RouteParts, url: string): string | undefined {
  const segments = url
    .replace(/[?#(].*/, '')
    .split('/')
    .filter(Boolean);
  return Object.keys(routes).find((page) => {
    const pattern = page.split('/').filter(Boolean);
    const isOpen = pattern.at(-1) === '**';
    const fits = (part: string, index: number): boolean =>
      part === '**' || part[0] === ':' || part === segments[index]?.split(';')[0];
    return (isOpen || pattern.length === segments.length) && pattern.every(fits);
  });
}
