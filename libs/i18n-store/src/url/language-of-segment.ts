import { internalSameLanguage as sameLanguage } from 'ngx-i18n-store/messages';
import { resolveTag } from '../choice/resolve-tag';
import type { InternalStore } from '../store/internal-store';

/** `de`, `de-AT`, `zh-Hant`. Matching anything longer would take routes such as `/cat` for languages. */
function looksLikeLanguage(segment: string): boolean {
  return /^[a-z]{2}([-_](Han[st]|Latn|Cyrl))?([-_]([a-z]{2}|\d{3}))?$/i.test(segment);
}

/** The language that a path segment names, if any. */
export function languageOfSegment(store: InternalStore, segment: string): string | undefined {
  return (
    store.listed()?.find((language) => sameLanguage(language, segment)) ??
    (looksLikeLanguage(segment) ? resolveTag(store, segment) : undefined)
  );
}
