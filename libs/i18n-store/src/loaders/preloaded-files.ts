import { DOCUMENT, inject } from '@angular/core';
import { defer, from, type Observable, of, switchMap } from 'rxjs';
import type { JsonClient } from './http-options';

/** The script of `i18n-store build --preload`. */
interface PreloadScript extends HTMLElement {
  /** By URL, the JSON of a file or a promise of it. Either is `undefined` if the request failed. */
  readonly fetched?: Map<string, unknown>;
}

/**
 * Gives a `get` that takes a file from the page if that has fetched it. A file's name holds its hash,
 * so it is the one that the client would get. Each is taken once: another try makes a request.
 */
export function injectPreloadedFiles(client: JsonClient): JsonClient['get'] {
  const script: PreloadScript | null = inject(DOCUMENT).getElementById('i18n-preload');

  function take(url: string): Observable<unknown> {
    const answer = script?.fetched?.get(url) as Partial<Promise<unknown>> | undefined;
    script?.fetched?.delete(url);
    // Not `instanceof`: zone.js has replaced `Promise` since the script ran.
    return typeof answer?.then === 'function' ? from(answer as Promise<unknown>) : of(answer);
  }

  return (url) =>
    defer(() => take(url)).pipe(switchMap((json) => (json ? of(json) : client.get(url))));
}
