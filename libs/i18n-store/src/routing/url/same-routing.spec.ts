import { Location } from '@angular/common';
import {
  NavigationEnd,
  NavigationSkipped,
  NavigationStart,
  ROUTER_CONFIGURATION,
  type Routes,
} from '@angular/router';
import { screen } from '@testing-library/dom';
import fc from 'fast-check';
import { fuzzRuns } from '../../../../../tools/jest/fuzz';
import {
  type I18nFeature,
  languageGuard,
  storageSource,
  urlSource,
  withLanguageInUrl,
  withLanguageSources,
  withTranslatedPaths,
} from '../../index';
import { routesOf, type Table, tables, urls } from '../../test-support/route-tables';
import { settle, startApp, stopApps } from '../../test-support/start-app';

const GREETINGS: Record<string, string> = { en: 'Hello', de: 'Hallo', ja: 'こんにちは' };
const LANGUAGES = Object.keys(GREETINGS);

const step = fc.oneof(
  { weight: 4, arbitrary: fc.record({ goTo: urls }) },
  { weight: 3, arbitrary: fc.record({ switchTo: fc.constantFrom(...LANGUAGES) }) },
  { weight: 3, arbitrary: fc.record({ back: fc.constantFrom(1, 1, 2, 3) }) },
  { weight: 1, arbitrary: fc.constant({ reload: true }) },
);
type Step = typeof step extends fc.Arbitrary<infer T> ? T : never;

/** One way to keep the language in the URL. `address` says, with no code of ours, where a page belongs. */
interface Way {
  features(): I18nFeature[];
  arrange?(routes: Routes, wildcard: Routes): Routes;
  /** The URL of the same page in an application that has no language in its routes. */
  pageOf?(url: string): string;
  address(language: string, url: string): string;
}

const prefixed = (language: string, url: string) =>
  `/${language}${url.replace(/^\/(?=[?#]|$)/, '')}`;
const remember = () => withLanguageSources(storageSource());

function translated(language: string, url: string) {
  if (language === 'de')
    return url.replace(/^\/a\b/, '/eins').replace(/^\/b\/([^/?#(]+)/, '/zwei/$1/x');
  return language === 'ja' ? url.replace(/^\/a\b/, encodeURI('/一')) : url;
}

function guarded(where: 'inside' | 'outside'): Way {
  return {
    features: () => [withLanguageSources(urlSource(), storageSource())],
    arrange(routes, wildcard) {
      // A page below the language needs it above itself.
      const isInside = where === 'inside' || !wildcard[0]?.redirectTo;
      return [
        {
          path: ':language',
          canMatch: [languageGuard()],
          children: [...routes, ...(isInside ? wildcard : [])],
        },
        { path: '', canMatch: [languageGuard()], children: [] },
        ...(isInside ? [] : wildcard),
      ];
    },
    pageOf: (url) => url.replace(/^\/\w\w\b\/?/, '/').replace(/^\/\((.*)\/\/(.*)\)/, '/$1($2)'),
    address: (language, url) =>
      prefixed(language, url.replace(/^\/([^?#(]+)\((.*?)\)/, '/($1//$2)')),
  };
}

const WAYS: Record<string, Way> = {
  'a prefix': { features: () => [withLanguageInUrl(), remember()], address: prefixed },
  'translated and excluded paths, and no prefix for the default': {
    features: () => [
      withLanguageInUrl({ prefixDefault: false, exclude: ['c'] }),
      withTranslatedPaths({ a: { de: 'eins', ja: '一' }, 'b/:id': { de: 'zwei/:id/x' } }),
      remember(),
    ],
    address: (language, url) =>
      language === 'en' || /^\/c\b/.test(url) ? url : prefixed(language, translated(language, url)),
  },
  'languageGuard, with the wildcard below it': guarded('inside'),
  'languageGuard, with the wildcard beside it': guarded('outside'),
};

const address = () => location.pathname + location.search + location.hash;

/** Walks through an application, and notes what a visitor sees after each step. With no `way`, it has no language in its URLs. */
async function walk(table: Table, steps: Step[], model: Way, way?: Way) {
  const pageOf = way?.pageOf ?? ((url: string) => url);
  const seen: object[] = [];
  /** The language of each history entry, which the application without them cannot know. */
  const entries = ['en'];
  let position = 0;
  let navigations = 0;
  let arrivals = 0;

  async function boot(url: string) {
    stopApps();
    const { routes, wildcard } = routesOf(table, pageOf);
    const started = await startApp({
      url,
      languages: LANGUAGES,
      loader: ({ language }) => Promise.resolve({ hi: GREETINGS[language]! }),
      root: `<a href="#" routerLink="/a/7">{{ 'hi' | translate }}</a> <router-outlet name="aux" />`,
      routes: way?.arrange?.(routes, wildcard) ?? [...routes, ...wildcard],
      features: way?.features() ?? [remember()],
      providers: [
        { provide: ROUTER_CONFIGURATION, useValue: { resolveNavigationPromiseOnError: true } },
      ],
    });
    started.router.events.subscribe((event) => {
      if (event instanceof NavigationEnd || event instanceof NavigationSkipped) arrivals++;
      // Throwing would only end one navigation.
      if (event instanceof NavigationStart && ++navigations > 40) started.router.dispose();
    });
    return started;
  }

  localStorage.clear();
  history.pushState(null, '', '/');
  const pushState = history.pushState.bind(history);
  const pushes = jest.spyOn(history, 'pushState').mockImplementation((...given) => {
    entries[position + 1] = entries[position++]!;
    pushState(...given);
  });
  let app = await boot('/');

  for (const [mark, step] of steps.entries()) {
    const before = { language: entries[position]!, arrivals };
    let language = before.language;
    let state: unknown;
    navigations = 0;
    if ('goTo' in step) {
      const from = pageOf(app.router.url);
      await app.router.navigateByUrl(step.goTo, { state: { mark } });
      if (pageOf(app.router.url) !== from) state = history.state?.mark;
    } else if ('switchTo' in step) {
      language = step.switchTo;
      const { url } = app.router;
      const isStep = model.address(language, url) !== model.address(before.language, url);
      await app.store.setLanguage(language);
      if (!way && isStep) app.app.injector.get(Location).go(url, '', history.state);
    } else if ('back' in step && step.back <= position) {
      position -= step.back;
      const restored = new Promise((resolve) =>
        addEventListener('popstate', resolve, { once: true }),
      );
      history.go(-step.back);
      await restored;
      const entry = address();
      await settle();
      await app.app.whenStable();
      const namesLanguage = model.address('de', entry) !== model.address('ja', entry);
      if (arrivals > before.arrivals && namesLanguage) language = entries[position]!;
      if (!way) await app.store.setLanguage(language);
    } else if ('reload' in step) {
      app = await boot(address());
    }
    await settle();
    await app.app.whenStable();
    entries[position] = language;

    const url = pageOf(app.router.url);
    const link = screen.getByRole('link');
    seen.push({
      step,
      text: app.text(),
      url,
      state,
      position,
      loops: navigations > 40,
      address: way ? address() : model.address(language, address()),
      ...(!model.arrange && {
        href: way ? link.getAttribute('href') : model.address(language, link.getAttribute('href')!),
      }),
    });
  }
  pushes.mockRestore();
  return seen;
}

it.each(Object.entries(WAYS))('routes with %s as it does without', async (_, way) => {
  const walks = fc.array(step, { minLength: 4, maxLength: 12, size: 'max' });
  await fc.assert(
    fc.asyncProperty(tables, walks, async (table, steps) => {
      const expected = await walk(table, steps, way);
      expect(await walk(table, steps, way, way)).toEqual(expected);
    }),
    { ...fuzzRuns(40), includeErrorInReport: true },
  );
});
