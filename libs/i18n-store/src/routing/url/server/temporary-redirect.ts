/** The headers by which a browser or a CDN would keep an answer. */
const CACHING = /^(.*cache-control|surrogate-control|expires)$/i;

/** A route's headers, for an address that only redirects to each visitor's own language. */
export function withoutCaching(headers: Record<string, string> = {}): Record<string, string> {
  const others = Object.entries(headers).filter(([name]) => !CACHING.test(name));
  return { ...Object.fromEntries(others), 'Cache-Control': 'no-cache' };
}

/** Keeps a redirect that holds for one visitor, or for the moment, from being stored. */
export function makeTemporary(response: ResponseInit): void {
  const { headers, status } = response;
  // 307 and 308 keep the request's method.
  response.status = status === 307 || status === 308 ? 307 : 302;
  if (!(headers instanceof Headers)) return;
  const names: string[] = [];
  headers.forEach((_value, name) => names.push(name));
  for (const name of names) if (CACHING.test(name)) headers.delete(name);
  headers.set('Cache-Control', 'no-cache');
}
