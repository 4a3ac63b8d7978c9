import { untracked } from '@angular/core';
import type { InternalStore } from 'ngx-i18n-store';
import { internalSameLanguage as sameLanguage } from 'ngx-i18n-store/messages';
import { isStandalone } from './standalone-store';

/** A configured store files `pt-br` under `pt_BR`, if that is how the application lists it. */
export function spell(store: InternalStore, language: string): string {
  if (isStandalone(store)) return language;
  const match = untracked(() => store.match(language));
  return match && sameLanguage(match, language) ? match : language;
}
