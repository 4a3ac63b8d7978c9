import { computed, inject, LOCALE_ID, TRANSLATIONS } from '@angular/core';
import { type I18nFeature, internalFeature, InternalStore, type Loader } from 'ngx-i18n-store';
import { internalSameLanguage as sameLanguage } from 'ngx-i18n-store/messages';
import { SOURCE_TEXT_SCOPE } from './catalogue-dictionary';
import { catalogueLoader } from './catalogue-loader';
import { SOURCE_TEXT_TRANSLATIONS, type Translations } from './translations';

/** The options of `withSourceText`. */
export interface SourceTextOptions {
  /** A `catalogueLoader`. With none, Angular's `TRANSLATIONS` serves `LOCALE_ID`, which is shown first. */
  readonly loader?: Loader;
  /** The language of the texts in the code, which needs no file. The default is the store's. */
  readonly sourceLanguage?: string;
}

/**
 * Makes `I18n` follow the store's language. Its catalogue loads as part of each switch.
 *
 * @example
 * provideI18nStore({ loader: null }, withSourceText({ loader: catalogueLoader('i18n/messages.{language}.xlf') }));
 */
export function withSourceText(options: SourceTextOptions = {}): I18nFeature {
  return internalFeature(
    (store) => {
      const { sourceLanguage } = inject(SOURCE_TEXT_TRANSLATIONS);
      const load = options.loader ?? loaderFromTokens(store);
      const loader: Loader = (request) =>
        sameLanguage(request.language, sourceLanguage) ? null : load(request);
      store.hold(store.register([{ name: SOURCE_TEXT_SCOPE, loader }]));
    },
    { provide: SOURCE_TEXT_TRANSLATIONS, useFactory: () => fromStore(options) },
  );
}

function loaderFromTokens(store: InternalStore): Loader {
  const [xml, locale] = [inject(TRANSLATIONS, { optional: true }), store.match(inject(LOCALE_ID))];
  const { firstLanguage } = store.seams;
  if (xml) store.seams.firstLanguage = () => firstLanguage?.() ?? locale;
  return catalogueLoader(({ language }) => (language === locale && xml) || null);
}

function fromStore(options: SourceTextOptions): Translations {
  const store = inject(InternalStore);
  // Equal until a catalogue itself changes, so that no other scope's arrival redraws a source text.
  const catalogues = computed(
    () =>
      new Map(
        store
          .chain()
          .map((language) => [
            language,
            store.dictionaries().get(language)?.get(SOURCE_TEXT_SCOPE),
          ]),
      ),
    {
      equal: (a, b) =>
        a.size === b.size &&
        [...b].every(([language, units]) => a.has(language) && a.get(language) === units),
    },
  );
  const status = store.scopeStatus(SOURCE_TEXT_SCOPE);
  const sourceLanguage = options.sourceLanguage ?? store.language();
  return {
    sourceLanguage,
    languages() {
      const end = store.chain().findIndex((language) => sameLanguage(language, sourceLanguage));
      return store.chain().slice(0, end < 0 ? undefined : end);
    },
    catalogue: (language) => catalogues().get(language),
    isComplete: () => status() === 'loaded',
    syntax: () => store.seams.syntax,
    report: (error) => store.seams.report(error),
  };
}
