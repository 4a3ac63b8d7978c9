/** One segment of a URL's path. */
export interface Segment {
  /** Its name as the URL spells it. */
  readonly raw: string;
  /** Its name as a route spells it. */
  readonly text: string;
  /** Its matrix params, from the first `;` on. */
  readonly matrix: string;
}

/** A URL's main path, and all that follows it: a closing slash, outlets, the query and the fragment. */
export interface SplitUrl {
  readonly segments: readonly Segment[];
  readonly tail: string;
}

export function splitUrl(url: string): SplitUrl {
  const end = url.search(/\/?(\(|\?|#|$)/);
  const segments = url
    .slice(0, end)
    .split('/')
    .filter(Boolean)
    .map((part) => {
      const [raw = ''] = part.split(';', 1);
      return { raw, text: decode(raw), matrix: part.slice(raw.length) };
    });
  return { segments, tail: url.slice(end) };
}

export function joinUrl({ segments, tail }: SplitUrl): string {
  const path = segments.map(({ raw, matrix }) => raw + matrix).join('/');
  return `/${path}${path ? tail : tail.replace(/^\//, '')}`;
}

/** A segment with a route's name in it, escaped so that the router reads no outlet in it. */
export function literalSegment(text: string, matrix = ''): Segment {
  const raw = encodeURIComponent(text).replaceAll('(', '%28').replaceAll(')', '%29');
  return { raw, text, matrix };
}

/** Whether two URLs have the same main path, however each is escaped. */
export function samePath(a: string, b: string): boolean {
  const names = (url: string): string => JSON.stringify(splitUrl(url).segments.map(textOf));
  return names(a) === names(b);
}

function textOf({ text }: Segment): string {
  return text;
}

function decode(raw: string): string {
  try {
    // macOS writes `ü` as two code points, and an editor as one.
    return decodeURIComponent(raw).normalize();
  } catch {
    return raw;
  }
}
