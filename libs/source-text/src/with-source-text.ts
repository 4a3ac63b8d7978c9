import { computed, inject, LOCALE_ID, TRANSLATIONS } from '@angular/core';
import {
  createI18nFeature,
  type I18nFeature,
  internalCompile,
  InternalStore,
  type Loader,
} from 'ngx-i18n-store';
import {
  internalFormatLocale as formatLocale,
  internalSameLanguage as sameLanguage,
} from 'ngx-i18n-store/messages';
import { SOURCE_TEXT_SCOPE } from './catalogue-dictionary';
import { catalogueLoader } from './catalogue-loader';
import { SOURCE_TEXT_TRANSLATIONS, type Translations } from './translations';

const CHOICE = /\{[^{},]+,\s*(plural|selectordinal|select)\s*,/;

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
  return createI18nFeature({
    name: 'source-text',
    providers: [{ provide: SOURCE_TEXT_TRANSLATIONS, useFactory: () => fromStore(options) }],
    setUp() {
      const store = inject(InternalStore);
      const { sourceLanguage } = inject(SOURCE_TEXT_TRANSLATIONS);
      const xml = options.loader ? null : inject(TRANSLATIONS, { optional: true });
      const locale = xml ? store.match(inject(LOCALE_ID)) : undefined;
      const load =
        options.loader ?? catalogueLoader(({ language }) => (language === locale ? xml : null));
      const loader: Loader = (request) =>
        sameLanguage(request.language, sourceLanguage) ? null : load(request);
      store.hold([{ name: SOURCE_TEXT_SCOPE, loader }]);
      return { firstLanguage: (request, next) => next(request) ?? locale };
    },
  });
}

function fromStore(options: SourceTextOptions): Translations {
  const store = inject(InternalStore);
  // Equal until a catalogue itself changes, so that no other scope's arrival redraws a source text.
  const catalogues = computed(
    () => {
      store.track();
      return new Map(
        store
          .chain()
          .map((language) => [
            language,
            store.dictionary(language, SOURCE_TEXT_SCOPE) ?? undefined,
          ]),
      );
    },
    {
      equal: (a, b) =>
        a.size === b.size &&
        [...b].every(([language, units]) => a.has(language) && a.get(language) === units),
    },
  );
  const status = store.scopeStatus(SOURCE_TEXT_SCOPE);
  const sourceLanguage = options.sourceLanguage ?? store.settings().defaultLanguage;
  const localeOf = (language: string): string => formatLocale(language, store.chain());
  return {
    sourceLanguage,
    languages() {
      const end = store.chain().findIndex((language) => sameLanguage(language, sourceLanguage));
      return store.chain().slice(0, end < 0 ? undefined : end);
    },
    catalogue: (language) => catalogues().get(language),
    isComplete: () => status() === 'loaded',
    localeOf,
    reportOnce: store.reportOnce,
    compile(source, language) {
      // Of the built-in syntaxes only `'auto'` reads Angular's plurals and selects.
      const needsAuto = typeof store.config.syntax === 'string' && CHOICE.test(source);
      return internalCompile(store, {
        source,
        language,
        scope: SOURCE_TEXT_SCOPE,
        locale: localeOf(language),
        syntax: needsAuto ? 'auto' : store.config.syntax,
      });
    },
  };
}
