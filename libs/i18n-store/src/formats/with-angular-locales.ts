import { registerLocaleData } from '@angular/common';
import { inject, LOCALE_ID } from '@angular/core';
import { internalEntryForLanguage as entryForLanguage } from 'ngx-i18n-store/messages';
import type { Answer, LoadRequest } from '../loading/loader';
import { type I18nFeature, i18nFeature } from '../store/i18n-feature';
import { InternalStore } from '../store/internal-store';

/** Locale data loads as a scope, which gives it the atomic switch, retries and the fallback chain. */
const SCOPE = '@locale';

/**
 * Loads Angular's locale data as part of each switch, for this package's `DatePipe`, `DecimalPipe`,
 * `CurrencyPipe` and `PercentPipe`. English needs no entry.
 *
 * @example
 * withAngularLocales({ de: () => import('@angular/common/locales/de') });
 */
export function withAngularLocales(
  locales: Readonly<Record<string, () => Promise<{ default: unknown }>>>,
): I18nFeature {
  function loader({ language }: LoadRequest): Answer | Promise<Answer> {
    const load = entryForLanguage(locales, language);
    if (!load) return /^en([-_]US)?$/i.test(language) ? { id: 'en-US' } : null;
    return load().then(({ default: data }) => {
      registerLocaleData(data);
      return { id: (data as [string])[0] };
    });
  }
  return i18nFeature((store) => store.hold(store.register([{ name: SCOPE, loader }])));
}

/** Gives the Angular locale of the shown language, reactively; with no data for it, `LOCALE_ID`. */
export function injectAngularLocale(): () => string {
  const store = inject(InternalStore);
  const fallback = inject(LOCALE_ID);
  const root = store.layer([]);
  return () => store.find(root, `${SCOPE}.id`)?.source ?? fallback;
}
