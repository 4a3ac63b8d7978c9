/** Whether a path ends as the files do that hold dictionaries. */
export function isDictionaryFile(pathname: string): boolean {
  return /\.(json5?|jsonc|arb|xlf|xliff|xtb|xmb|po|ya?ml|properties)$/i.test(pathname);
}

/**
 * Whether a request comes from a loader, and not from somebody who wants a page. One sign is not
 * enough: a page's path may end in `.json`, a monitor may ask for JSON, and a script may fetch a page.
 */
export function isDataRequest({ url, headers }: Pick<Request, 'url' | 'headers'>): boolean {
  const accept = headers.get('Accept') ?? '';
  if (accept.includes('text/html')) return false;
  const signs = [
    isDictionaryFile(new URL(url).pathname),
    accept.startsWith('application/json'),
    // Node's `fetch` and a browser's send the header. Angular's XHR for servers names Node.
    headers.has('Sec-Fetch-Mode') || /\bnode\b/.test(headers.get('User-Agent') ?? ''),
  ];
  return signs.filter(Boolean).length >= 2;
}
