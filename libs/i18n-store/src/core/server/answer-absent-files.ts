import { PlatformLocation } from '@angular/common';
import { FetchBackend, HttpBackend, HttpErrorResponse, HttpXhrBackend } from '@angular/common/http';
import { inject } from '@angular/core';
import { defer, finalize, type Observable, switchMap, throwError, timeout } from 'rxjs';
import { I18N_CONFIG } from '../contract/i18n-config';
import { createAssetCheck } from './asset-check';
import { isDictionaryFile } from './is-data-request';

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
  const lacks = createAssetCheck(inject(I18N_CONFIG).languages ?? []);
  // Angular lists the routes in a run at `/`. Only its own handler waits for that list.
  const mayListRoutes = pathname === '/';
  const send = backend.handle.bind(backend);
  // Only `fetch` reaches a build's assets, and Angular 21 uses XHR unless it is told otherwise.
  const assets = backend instanceof HttpXhrBackend ? new FetchBackend() : { handle: send };

  // On the backend itself: only there do all loaders meet, each with its final URL.
  backend.handle = (request) => {
    const url = new URL(request.urlWithParams, site);
    if (request.method !== 'GET' || url.origin !== site.origin) return send(request);
    if (!isDictionaryFile(url.pathname))
      return mayListRoutes ? warnIfUnanswered(url, send(request)) : send(request);

    const absent = (): Observable<never> =>
      throwError(() => new HttpErrorResponse({ status: 404, url: url.href }));

    return defer(() => lacks(url)).pipe(
      switchMap((verdict) => {
        if (verdict === 'absent') return absent();
        if (verdict === 'present') return assets.handle(request);
        if (!mayListRoutes) return send(request);
        return send(request).pipe(timeout({ each: ROUTE_LISTING_PATIENCE_MS, with: absent }));
      }),
    );
  };
}

/** Names a request that hangs, since Angular would end the build with a bare time-out. */
function warnIfUnanswered<T>(url: URL, answer: Observable<T>): Observable<T> {
  return defer(() => {
    const warning = `${url.pathname} has not answered. If server.ts has no handler for it, the request waits for the list of routes, which waits for this request. Add a handler, or fetch it from another origin.`;
    const timer = setTimeout(() => console.warn(warning), ROUTE_LISTING_PATIENCE_MS);
    return answer.pipe(finalize(() => clearTimeout(timer)));
  });
}
