import type { HttpClient, HttpContext, HttpErrorResponse, HttpHeaders } from '@angular/common/http';
import { catchError, map, type Observable, of, switchMap } from 'rxjs';
import { describe } from '../contract/store-error';
import { type Failure, loadFailure } from './failure';

export interface RequestOptions {
  readonly headers?: HttpHeaders | Record<string, string>;
  readonly context?: HttpContext;
}

/** Gets JSON, whatever its content type. Each failure names the URL and keeps the status. */
export function getJson(
  http: HttpClient,
  url: string,
  options?: RequestOptions,
): Observable<unknown> {
  function get<Body>(responseType: 'text' | 'arraybuffer'): Observable<Body | null> {
    // Angular's transfer cache ignores headers; `withServerRendering` hands dictionaries over instead.
    return http.get<Body>(url, {
      ...options,
      transferCache: false,
      responseType: responseType as 'json',
    });
  }

  function fail(problem: string, failure?: Failure, cause?: unknown): never {
    throw loadFailure(`${url} ${problem}`, failure, cause);
  }

  function decode(bytes: Uint8Array): string {
    const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
    try {
      return new TextDecoder(encoding, { fatal: true }).decode(bytes);
    } catch {
      return fail('is not in UTF-8');
    }
  }

  function parse(body: string): unknown {
    // `trim` takes a byte-order mark too.
    const text = body.trim();
    if (text[0] === '<') fail('answered with an HTML page');
    try {
      return JSON.parse(text);
    } catch (cause) {
      // With no status it is tried again: the answer may have been cut short.
      return fail(`is not valid JSON (${describe(cause)})`, {}, cause);
    }
  }

  // As text, which is what interceptors and `HttpTestingController` expect of JSON. Only a body that
  // did not decode as UTF-8 is asked for again, as bytes.
  return get<string>('text').pipe(
    switchMap((text) =>
      text?.includes('\uFFFD') ? get<ArrayBuffer>('arraybuffer') : of(text ?? ''),
    ),
    catchError((error: HttpErrorResponse) =>
      fail(
        error.status ? `answered with status ${error.status}` : 'could not be reached',
        error,
        error,
      ),
    ),
    map((body) =>
      parse(typeof body === 'string' ? body : decode(new Uint8Array(body as ArrayBuffer))),
    ),
  );
}

export function requireObject(json: unknown, url: string): object {
  if (typeof json !== 'object' || !json || Array.isArray(json))
    throw loadFailure(`${url} is not a JSON object`);
  return json;
}
