import { inject } from '@angular/core';
import {
  acceptLanguageSource,
  browserSource,
  cookieSource,
  customSource,
  highlightMissing,
  mapLanguages,
  provideI18nStore,
  storageSource,
  urlSource,
  withAlternateLinks,
  withAngularLocales,
  withFormats,
  withIcu,
  withLanguageChangeHandler,
  withLanguageGuards,
  withLanguageInUrl,
  withLanguageSources,
  withMissingHandler,
  withServerRendering,
  withTranslatedPaths,
  withTranslatedTitles,
  withTranslators,
} from 'ngx-i18n-store';
import { withDevtools } from 'ngx-i18n-store/devtools';
import { parseSkeleton } from 'ngx-i18n-store/skeletons';
import { SwitchConsent } from '../mail/switch-consent';
import { CURRENCY, TIME_ZONE } from '../shops/books';
import { CurrentShop } from '../shops/current-shop';
import { LANGUAGES } from './languages';
import { PATHS } from './paths';
import { hashedFiles } from './scopes';
import { formatWeight, weightTranslator } from './weight';

/** Everything that the showcase asks of the store. Most applications need a fraction of it. */
export const i18nProviders = provideI18nStore(
  { defaultLanguage: 'en', languages: LANGUAGES, loader: hashedFiles },

  withLanguageInUrl(),
  withTranslatedPaths(PATHS),
  // A prerendered page has no request to take the origin from, and the showcase no public one.
  withAlternateLinks({ origin: 'https://stockroom.example' }),
  withTranslatedTitles({ format: (page, t) => t('app.title', { page }) }),
  withServerRendering(),

  // These decide where the path names no language.
  withLanguageSources(
    urlSource({ queryParam: 'lang' }),
    storageSource(),
    cookieSource(),
    acceptLanguageSource(),
    browserSource(),
    customSource(() => inject(CurrentShop).language),
  ),
  withLanguageGuards(mapLanguages({ 'de-CH': ['gsw', 'de-LI'] })),
  withLanguageChangeHandler(() => inject(SwitchConsent).ask()),

  withIcu({
    currency: CURRENCY,
    timeZone: TIME_ZONE,
    bidiIsolation: true,
    strictPluralKeys: true,
    skeletons: parseSkeleton,
    formatters: { weight: (grams, language) => formatWeight(Number(grams), language) },
  }),
  withFormats({
    currency: CURRENCY,
    timeZone: TIME_ZONE,
    presets: {
      date: {
        day: { day: 'numeric', month: 'short' },
        weekday: { weekday: 'short' },
        weekdayAndDay: { weekday: 'short', day: 'numeric', month: 'short' },
      },
      percent: { change: { signDisplay: 'always', maximumFractionDigits: 1 } },
    },
  }),
  withAngularLocales({
    de: () => import('@angular/common/locales/de'),
    'de-CH': () => import('@angular/common/locales/de-CH'),
    pl: () => import('@angular/common/locales/pl'),
    ar: () => import('@angular/common/locales/ar'),
    ja: () => import('@angular/common/locales/ja'),
  }),
  withTranslators(weightTranslator),
  withMissingHandler(highlightMissing),
  withDevtools(),
);
