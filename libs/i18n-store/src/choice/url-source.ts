import { Location } from '@angular/common';
import { inject } from '@angular/core';
import { Observable } from 'rxjs';
import { InternalStore } from '../store/internal-store';
import { languageOfSegment } from '../url/language-of-segment';
import type { LanguageSourceFactory } from './language-source';

/** Reads the language from a query parameter or, with none named, from the first path segment. */
export function urlSource({
  queryParam,
}: { readonly queryParam?: string } = {}): LanguageSourceFactory {
  return () => {
    const location = inject(Location);
    const store = inject(InternalStore);

    function read(): string | null | undefined {
      const [, segment = '', query] = /^\/?([^/?;(]*)[^?]*(.*)/.exec(location.path()) ?? [];
      if (queryParam) return new URLSearchParams(query).get(queryParam);
      return languageOfSegment(store, segment);
    }

    // Only when its own value changes: a parameter that stays must not undo the visitor's switch.
    const changes = new Observable<void>((subscriber) => {
      let last = read();
      return location.onUrlChange(() => last !== (last = read()) && subscriber.next());
    });
    return { read, changes };
  };
}
