import { untracked } from '@angular/core';
import { Observable } from 'rxjs';
import { type InternalStore, watchStore } from '../core';

/** Emits once, as soon as `ready` holds: at once if it does now. */
export function whenStore(store: InternalStore, ready: () => boolean): Observable<void> {
  return new Observable((subscriber) => {
    const stop = watchStore(store, check);
    function check(): void {
      if (!ready()) return;
      stop();
      subscriber.next();
      subscriber.complete();
    }
    untracked(check);
    return stop;
  });
}
