import { effect, type Signal, untracked } from '@angular/core';
import { isObservable, type Observable, Subject, tap } from 'rxjs';
import type { LanguagePreference, LanguageSourceFactory } from './language-source';

/**
 * Follows your own signal or Observable. `create` runs in an injection context.
 *
 * @example
 * customSource(() => inject(Profile).language);
 */
export function customSource(
  create: () => Signal<LanguagePreference> | Observable<LanguagePreference>,
): LanguageSourceFactory {
  return () => {
    const origin = create();
    let latest: LanguagePreference;
    if (isObservable(origin)) {
      return { read: () => latest, changes: origin.pipe(tap((value) => (latest = value))) };
    }

    const changes = new Subject<void>();
    latest = untracked(origin);
    effect(() => {
      if (latest !== (latest = origin())) changes.next();
    });
    return { read: origin, changes };
  };
}
