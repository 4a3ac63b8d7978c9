import { DOCUMENT, inject } from '@angular/core';
import { defer, finalize, from, type Observable, of, switchMap } from 'rxjs';
import type { JsonClient } from './http-options';

/** A request of the script that `i18n-store build --preload` puts into the page. */
interface Preload {
  /** Gives the file's JSON, or nothing if the request fails. */
  readonly answer: Promise<unknown>;
  /** The same, once it is there. */
  readonly json?: unknown;
  readonly controller: AbortController;
}

/**
 * Gives a `get` that takes a file from the page if that has fetched it. A file's name holds its hash,
 * so it is the one that the client would get. Each is taken once: another try makes a request.
 */
export function injectPreloadedFiles(client: JsonClient): JsonClient['get'] {
  const script = inject(DOCUMENT).getElementById('i18n-preload');
  const preloads = (script as { preloads?: Map<string, Preload> } | null)?.preloads;

  function take(url: string): Observable<unknown> {
    const preload = preloads?.get(url);
    preloads?.delete(url);
    if (!preload || preload.json) return of(preload?.json);
    // While a request hangs, the browser's cache holds back any other for the same URL.
    return from(preload.answer).pipe(finalize(() => preload.controller.abort()));
  }

  return (url) =>
    defer(() => take(url)).pipe(switchMap((json) => (json ? of(json) : client.get(url))));
}
