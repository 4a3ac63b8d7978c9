import { PlatformLocation } from '@angular/common';
import { HttpBackend, HttpClient, type HttpContext, HttpHeaders } from '@angular/common/http';
import { inject, Injector, runInInjectionContext } from '@angular/core';
import { Observable, tap } from 'rxjs';
import { type Failure, getJson, type LoadRequest } from '../core';
import { injectErrorListener } from './error-listener';

type HeaderSet = HttpHeaders | Record<string, string>;

/** What every loader that uses HTTP accepts. */
export interface HttpOptions {
  /** Headers for every request, or a function that picks them by scope. It may call `inject`. */
  readonly headers?: HeaderSet | ((request: LoadRequest) => HeaderSet | undefined);
  /** For interceptors that read an `HttpContext`. */
  readonly context?: HttpContext;
  /** Sends the requests past all interceptors. */
  readonly skipInterceptors?: boolean;
  /** Hears of each failed try. A 404 is no failure: it says that there is no such dictionary. */
  readonly onError?: (error: Error, url: string) => void;
}

export interface JsonClient {
  /** Equal for two clients that send the same request for a URL. */
  readonly id: string;
  get(url: string): Observable<unknown>;
}

/** Binds the options to a request while the injection context lasts. */
export function injectJsonClient(options: HttpOptions, request: LoadRequest): JsonClient {
  const { context, skipInterceptors } = options;
  const injector = inject(Injector);
  const onError = injectErrorListener(options.onError);
  const http = skipInterceptors ? new HttpClient(inject(HttpBackend)) : inject(HttpClient);
  const given = typeof options.headers === 'function' ? options.headers(request) : options.headers;
  const headers = given instanceof HttpHeaders ? given : new HttpHeaders(given);
  // On the server it is an interceptor that makes URLs absolute.
  const location = skipInterceptors && inject(PlatformLocation);
  const base =
    location &&
    location.href.startsWith('http') &&
    new URL(location.getBaseHrefFromDOM() || '.', location.href);

  return {
    id: JSON.stringify([
      skipInterceptors,
      headers.keys().map((name) => [name, headers.getAll(name)]),
    ]),
    get: (url) =>
      getJson(http, base ? new URL(url, base).href : url, { headers, context }).pipe(
        subscribeInContext(injector),
        tap({
          error(error: Error & Failure) {
            if (error.status !== 404) onError(error, url);
          },
        }),
      ),
  };
}

/** The backend of `angular-in-memory-web-api` injects at its first request, which may come long after the start. */
function subscribeInContext<T>(injector: Injector): (source: Observable<T>) => Observable<T> {
  return (source) =>
    new Observable((subscriber) =>
      runInInjectionContext(injector, () => source.subscribe(subscriber)),
    );
}

/** Adds a query parameter to a URL that may have others. */
export function addQuery(url: string, name: string, value: string | number): string {
  return `${url}${url.includes('?') ? '&' : '?'}${name}=${encodeURIComponent(value)}`;
}
