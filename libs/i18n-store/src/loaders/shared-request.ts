import { type Observable, ReplaySubject, share } from 'rxjs';

/**
 * Makes a request once per application, however many loaders ask for it. It is aborted when the
 * last of them leaves, and a failure is not kept.
 */
export function sharedRequest<T>(
  memory: Map<unknown, unknown>,
  key: unknown,
  request: () => Observable<T>,
): Observable<T> {
  if (!memory.has(key)) {
    memory.set(
      key,
      request().pipe(share({ connector: () => new ReplaySubject<T>(1), resetOnComplete: false })),
    );
  }
  return memory.get(key) as Observable<T>;
}
