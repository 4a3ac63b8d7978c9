import type { PathTranslator } from './paths/path-translator';
import { fits, toPattern } from './paths/pattern';
import { splitUrl } from './paths/segments';
import type { LanguageInUrlOptions } from './url-options';

/** An address below the base, taken apart. */
export interface Address {
  /** The segment that names a language, as it is spelt there. */
  readonly prefix?: string;
  /** The language of the prefix, or the default one where that needs none. Else the sources choose. */
  readonly language?: string;
  /** The URL as the router knows it. */
  readonly url: string;
}

/** How the router's URLs and the languages make addresses. The server and the browser share it. */
export interface UrlScheme {
  readonly prefixDefault: boolean;
  readonly exclude: readonly string[];
  read(address: string): Address;
  /** The one right address of a router URL in a language. */
  write(language: string, url: string): string;
  isExcluded(url: string): boolean;
}

export interface SchemeLanguages {
  defaultLanguage(): string;
  /** The language that a path segment names, if any. */
  ofSegment(segment: string): string | undefined;
}

export function isFrontPage(url: string): boolean {
  return /^\/?(index\.html)?([?#]|$)/.test(url);
}

export function addPrefix(prefix: string, url: string): string {
  return `/${prefix}${url.replace(/^\/(?=[?#]|$)/, '')}`;
}

export function createUrlScheme(
  { prefixDefault = true, exclude = [] }: LanguageInUrlOptions,
  languages: SchemeLanguages,
  paths?: PathTranslator | null,
): UrlScheme {
  const excluded = exclude.map(toPattern);

  function isExcluded(url: string): boolean {
    return excluded.some((pattern) => fits(pattern, splitUrl(url).segments));
  }

  function read(address: string): Address {
    if (isExcluded(address)) return { url: rooted(address) };
    const prefix = firstSegment(address);
    const named = languages.ofSegment(prefix);
    // The front page is everybody's, even where the default language has no prefix.
    const implied = prefixDefault || isFrontPage(address) ? undefined : languages.defaultLanguage();
    const language = named ?? implied;
    const rest = rooted(named ? address.slice(prefix.length + 1) : address);
    return { prefix: named && prefix, language, url: paths?.read(language, rest) ?? rest };
  }

  function write(language: string, internal: string): string {
    const url = rooted(internal);
    if (isExcluded(url)) return url;
    const translated = paths?.translate(language, url) ?? url;
    const isBare =
      !prefixDefault &&
      language === languages.defaultLanguage() &&
      // Else the page `/it` would come back as the Italian front page.
      !languages.ofSegment(firstSegment(translated));
    return isBare ? translated : addPrefix(language, translated);
  }

  return { prefixDefault, exclude, read, write, isExcluded };
}

function firstSegment(address: string): string {
  return /^\/([^/?#(]*)/.exec(address)?.[1] ?? '';
}

/** With one slash at its start. Two would make a redirect to it lead to another host. */
function rooted(url: string): string {
  return url.replace(/^[/\\]*/, '/');
}
