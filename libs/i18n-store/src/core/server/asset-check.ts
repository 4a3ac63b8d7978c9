/** The host under which Angular prerenders an application that has no server. Nothing answers there. */
const NO_SERVER = 'ng-localhost';

export type Verdict = 'present' | 'absent' | 'unknown';

/**
 * Tells whether a build lacks a file. It does if the file is no asset, though others below the same top
 * folder are. Else the application's own server may well have it.
 */
export function createAssetCheck(languages: readonly string[]): (url: URL) => Promise<Verdict> {
  const byFolder = new Map<string, Promise<boolean>[]>();

  /** The paths of the same file in the other languages. */
  function siblingsOf(path: string): string[] {
    const named = languages.filter((language) => path.includes(language));
    return named.flatMap((own) => {
      const start = path.lastIndexOf(own, path.lastIndexOf('.') - 1);
      return languages.map(
        (other) => path.slice(0, start) + other + path.slice(start + own.length),
      );
    });
  }

  return async ({ hostname, pathname }) => {
    const folder = pathname.slice(0, pathname.indexOf('/', 1) + 1);
    const checks = byFolder.get(folder) ?? [];
    byFolder.set(folder, checks);
    const own = isAsset(hostname, pathname);
    checks.push(own);
    if (await own) return 'present';
    if (hostname === NO_SERVER) return 'absent';
    // The other dictionaries of a language's chain have been asked for in the same turn.
    if ((await Promise.all(checks)).includes(true)) return 'absent';
    const siblings = siblingsOf(pathname).map((path) => isAsset(hostname, path));
    return (await Promise.all(siblings)).includes(true) ? 'absent' : 'unknown';
  };
}

/** During a build, `fetch` gives an asset whatever the scheme. With this one it can reach nothing else. */
function isAsset(hostname: string, path: string): Promise<boolean> {
  return fetch(`asset://${hostname}${path}`).then(
    (response) => response.ok,
    () => false,
  );
}
