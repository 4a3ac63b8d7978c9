import type { I18nError } from 'ngx-i18n-store/messages';
import type { InternalStore } from '../store/internal-store';

/** Switches where no caller waits for the outcome, and tells whether the language is shown. */
export function switchQuietly(store: InternalStore, tag: string): Promise<boolean> {
  return store.setLanguage(tag).catch((error: I18nError) => {
    // A failed load has been reported already.
    if (!('scope' in error)) store.seams.report(error);
    return false;
  });
}
