import { inject, provideAppInitializer } from '@angular/core';
import { Router } from '@angular/router';
import { internalSameLanguage as sameLanguage } from 'ngx-i18n-store/messages';
import { createI18nFeature, type I18nFeature, InternalStore } from '../../../core';
import { URL_OPTIONS } from '../url-options';
import { checkCollisions, checkKeys, checkTranslation, eagerPaths, pathError } from './check-paths';
import {
  createPathTranslator,
  PATH_TRANSLATOR,
  type PathTranslator,
  type TranslatedPaths,
} from './path-translator';
import { toPattern } from './pattern';

/**
 * With `withLanguageInUrl`, writes paths in each language's words in the address bar and in links.
 * Routes, `routerLink`s and `router.url` keep the application's own.
 *
 * @example
 * withTranslatedPaths({ 'orders/:id': { de: 'bestellungen/:id' } });
 */
export function withTranslatedPaths(paths: TranslatedPaths): I18nFeature {
  // A server makes an application for each request, and the paths give each of them the same answers.
  const translators = new Map<string, PathTranslator>();
  const checked = new WeakSet<PathTranslator>();

  function translator(): PathTranslator {
    const store = inject(InternalStore);
    const languages = `${store.settings().listed}`;
    const made = translators.get(languages) ?? translatorFor(store, paths);
    translators.set(languages, made);
    return made;
  }

  function check(): void {
    if (!inject(URL_OPTIONS, { optional: true }))
      throw pathError('It needs withLanguageInUrl(). Add that too.');
    const made = inject(PATH_TRANSLATOR);
    if (!checked.has(made)) checkAgainstRoutes(paths);
    checked.add(made);
  }

  return createI18nFeature({
    name: 'translated-paths',
    providers: [{ provide: PATH_TRANSLATOR, useFactory: translator }, provideAppInitializer(check)],
  });
}

function translatorFor(store: InternalStore, paths: TranslatedPaths): PathTranslator {
  checkKeys(Object.keys(paths));
  const languages = store.settings().listed ?? [];
  const given = new Map(languages.map((language) => [language, new Map<string, string>()]));

  for (const [path, translations] of Object.entries(paths)) {
    for (const [tag, translation] of Object.entries(translations)) {
      if (translation === undefined) continue;
      const words = given.get(languages.find((language) => sameLanguage(language, tag)) ?? '');
      if (!words)
        throw pathError(`"${path}" has a path for "${tag}". List that among \`languages\`.`);
      checkTranslation(path, tag, translation);
      words.set(path, translation);
    }
  }

  // `de-CH` has the paths of `de`, unless it names its own.
  const wordsOf = (language: string): Map<string, string> =>
    new Map(
      store
        .chainOf(language, [])
        .reverse()
        .flatMap((parent) => [...(given.get(parent) ?? [])]),
    );
  return createPathTranslator(
    Object.keys(paths),
    new Map(languages.map((language) => [language, wordsOf(language)])),
  );
}

function checkAgainstRoutes(paths: TranslatedPaths): void {
  const own = Object.keys(paths).map((path) => ({ path: toPattern(path).join('/') }));
  checkCollisions(inject(PATH_TRANSLATOR), inject(InternalStore).languages(), [
    ...own,
    ...eagerPaths(inject(Router).config),
  ]);
}
