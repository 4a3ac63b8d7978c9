import { PlatformLocation } from '@angular/common';
import { FetchBackend, HttpBackend, HttpErrorResponse, HttpXhrBackend } from '@angular/common/http';
import { inject } from '@angular/core';
import { defer, type Observable, switchMap, throwError, timeout } from 'rxjs';
import { isDictionaryFile } from './is-data-request';

/** The host under which Angular prerenders an application that has no server. Nothing answers there. */
const NO_SERVER = 'ng-localhost';
const ROUTE_LISTING_PATIENCE_MS = 3000;

/**
 * Answers 404 for a dictionary file that a build lacks. Asked for it, the server that Angular starts
 * for the build would throw, or wait for the list of routes that this very run is to make.
 */
export function answerAbsentFiles(): void {
  const { href, pathname } = inject(PlatformLocation);
  const backend = inject(HttpBackend, { optional: true });
  if (!backend || !URL.canParse(href)) return;
  const site = new URL(href);
  const lacks = createAssetCheck();
  const send = backend.handle.bind(backend);
  // Only `fetch` reaches a build's assets, and Angular 21 uses XHR unless it is told otherwise.
  const assets = backend instanceof HttpXhrBackend ? new FetchBackend() : { handle: send };

  // On the backend itself: only there do all loaders meet, each with its final URL.
  backend.handle = (request) => {
    const url = new URL(request.urlWithParams, site);
    if (request.method !== 'GET' || url.origin !== site.origin || !isDictionaryFile(url.pathname))
      return send(request);

    const absent = (): Observable<never> =>
      throwError(() => new HttpErrorResponse({ status: 404, url: url.href }));

    return defer(() => lacks(url)).pipe(
      switchMap((verdict) => {
        if (verdict === 'absent') return absent();
        if (verdict === 'present') return assets.handle(request);
        // Angular lists the routes in a run at `/`. Only its own handler waits for that list.
        if (pathname !== '/') return send(request);
        return send(request).pipe(timeout({ each: ROUTE_LISTING_PATIENCE_MS, with: absent }));
      }),
    );
  };
}

/** Tells whether a file is absent: it is no asset, though others below the same top folder are. */
function createAssetCheck(): (url: URL) => Promise<'present' | 'absent' | 'unknown'> {
  const byFolder = new Map<string, Promise<boolean>[]>();

  return async (url) => {
    const folder = url.pathname.slice(0, url.pathname.indexOf('/', 1) + 1);
    const checks = byFolder.get(folder) ?? [];
    byFolder.set(folder, checks);
    const own = isAsset(url);
    checks.push(own);
    if (await own) return 'present';
    if (url.hostname === NO_SERVER) return 'absent';
    // The other dictionaries of a language's chain are asked for in the same turn.
    await new Promise((resolve) => setTimeout(resolve));
    return (await Promise.all(checks)).includes(true) ? 'absent' : 'unknown';
  };
}

/** During a build, `fetch` gives an asset whatever the scheme. With this one it can reach nothing else. */
function isAsset({ hostname, pathname }: URL): Promise<boolean> {
  return fetch(`asset://${hostname}${pathname}`).then(
    (response) => response.ok,
    () => false,
  );
}
