import { computed, inject, type Signal } from '@angular/core';
import {
  internalCachedIntl,
  languageDirection,
  internalToLocale as toLocale,
} from 'ngx-i18n-store/messages';
import { InternalStore } from '../core';
import { PAGE_LINKS } from '../routing/url/page-links';

/** A language as a picker shows it. */
export interface LanguageOption {
  /** The tag to pass to `setLanguage`: `'de-CH'`. */
  readonly language: string;
  /** `'de'`. */
  readonly code: string;
  /** `'CH'`, if the tag has a region. */
  readonly region: string | undefined;
  readonly direction: 'ltr' | 'rtl';
  /** Its name in itself: `'Schweizer Hochdeutsch'`. */
  readonly nativeName: string;
  /** Its name in the shown language: `'Swiss High German'`. */
  readonly name: string;
  /**
   * The current page in this language, where the URL holds the language: `'/de-CH/orders?page=2'`.
   * It is reactive inside a template, `computed` or `effect`.
   */
  readonly href?: string;
}

/** The languages on offer, with what a picker needs to show them. */
export function injectLanguageOptions(): Signal<LanguageOption[]> {
  const store = inject(InternalStore);
  const links = inject(PAGE_LINKS);
  return computed(() =>
    store.languages().map((language) => ({
      language,
      code: language.replace(/[-_].*/, '').toLowerCase(),
      region: toLocale(language).region,
      direction: languageDirection(language),
      nativeName: nameOf(language, language),
      name: nameOf(language, store.language()),
      // A getter, so that a navigation leaves each option the object that a `<select>` knows.
      get href() {
        return links()?.(language);
      },
    })),
  );
}

function nameOf(language: string, reader: string): string {
  return internalCachedIntl(reader, `name of ${language}`, (locale) => {
    const { baseName } = toLocale(language);
    const names = new Intl.DisplayNames(locale, { type: 'language', fallback: 'none' });
    return (baseName !== 'und' && names.of(baseName)) || language;
  });
}
