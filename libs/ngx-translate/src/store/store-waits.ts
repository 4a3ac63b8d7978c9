import type { InternalStore } from 'ngx-i18n-store';
import { Observable } from 'rxjs';

/** Emits once, as soon as `ready` holds: at once if it does now. */
export function whenStore(store: InternalStore, ready: () => boolean): Observable<void> {
  return new Observable((subscriber) =>
    store.when(
      () => subscriber.closed || ready(),
      () => {
        subscriber.next();
        subscriber.complete();
      },
    ),
  );
}

/** Whether a scope, as opposed to a root dictionary, is loading in one of the languages. */
export function isScopeLoading(store: InternalStore, languages: readonly string[]): boolean {
  return [...store.loads().values()].some(
    (load) => load.scope && load.status === 'loading' && languages.includes(load.language),
  );
}
