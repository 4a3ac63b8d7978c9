/** @jest-environment ./src/test-support/network-environment.mjs */
import { REQUEST, RESPONSE_INIT, runInInjectionContext, signal } from '@angular/core';
import fc from 'fast-check';
import { BehaviorSubject, of, Subject } from 'rxjs';
import { fuzzRuns } from '../../../../tools/jest/fuzz';
import {
  acceptLanguageSource,
  browserSource,
  cookieSource,
  customSource,
  type I18nFeature,
  injectLanguageOptions,
  mapLanguages,
  storageSource,
  urlSource,
  withLanguageChangeHandler,
  withLanguageGuards,
  withLanguageSources,
} from '../index';
import { fakeBackend } from '../test-support/fake-backend';
import { type AppOptions, settle, startApp } from '../test-support/start-app';
import { parseAcceptLanguage } from './browser-languages';
import { readCookie } from './cookie-source';

const languages = ['en', 'de', 'fr', 'nb', 'pl'];

async function start(features: I18nFeature[], options: AppOptions = {}) {
  const backend = fakeBackend({ en: {}, de: {}, fr: {}, nb: {}, pl: new Error('down') });
  return Object.assign(
    await startApp({ loader: backend.loader, languages, features, ...options }),
    { backend },
  );
}

const prefer = (...tags: string[]) =>
  jest.spyOn(navigator, 'languages', 'get').mockReturnValue(tags);

afterEach(() => (document.cookie = 'lang=; Max-Age=0; Path=/'));

describe('sources', () => {
  const all = () =>
    withLanguageSources(
      urlSource({ queryParam: 'lang' }),
      cookieSource(),
      storageSource(),
      browserSource(),
    );

  it('decide in order, and fall through what is unsupported or malformed', async () => {
    prefer('ja', 'fr-CA', 'de');
    localStorage.setItem('lang', '../../etc');
    document.cookie = 'lang=xx';
    const { store, backend } = await start([all()], { url: '/?lang=%00', fallbackLanguages: [] });
    expect([store.language(), backend.requests]).toEqual(['fr', ['fr']]);

    localStorage.setItem('lang', 'de');
    expect((await start([all()])).store.language()).toBe('de');
    expect((await start([all()], { url: '/a?lang=NB' })).store.language()).toBe('nb');
  });

  it('end in the default, also when the chosen language fails', async () => {
    prefer('ja');
    expect((await start([all()])).store.language()).toBe('en');
    localStorage.setItem('lang', 'pl');
    expect((await start([all()])).store.language()).toBe('en');
    expect(localStorage.getItem('lang')).toBe('pl');
  });

  it('remember a choice, but not a guess', async () => {
    prefer('fr');
    const { store } = await start([all()]);
    prefer('nb');
    window.dispatchEvent(new Event('languagechange'));
    await settle();
    expect([store.language(), document.cookie, localStorage.length]).toEqual(['nb', '', 0]);

    await store.setLanguage('de-AT');
    expect([document.cookie, localStorage.getItem('lang')]).toEqual(['lang=de', 'de']);
    prefer('fr');
    window.dispatchEvent(new Event('languagechange'));
    await settle();
    expect(store.language()).toBe('de');
  });

  it('ignore an event that brings no change', async () => {
    prefer('fr');
    const { store } = await start([withLanguageSources(browserSource())]);
    await store.setLanguage('de');
    window.dispatchEvent(new Event('languagechange'));
    expect(store.pendingLanguage() ?? store.language()).toBe('de');
  });

  it('follow another tab', async () => {
    const { store } = await start([withLanguageSources(storageSource())]);
    localStorage.setItem('lang', 'de');
    window.dispatchEvent(new StorageEvent('storage', { key: 'lang' }));
    await settle();
    expect(store.language()).toBe('de');
  });

  it('follow a query parameter only when it changes', async () => {
    const { store, router } = await start([all()], {
      url: '/?lang=de',
      routes: [{ path: '**', children: [] }],
    });
    await store.setLanguage('fr');
    await router.navigateByUrl('/a?lang=de');
    expect(store.pendingLanguage() ?? store.language()).toBe('fr');
    await router.navigateByUrl('/a?lang=nb');
    await settle();
    expect(store.language()).toBe('nb');
  });

  it("follow the user's signal or Observable", async () => {
    const [profile, tenant] = [signal<string | null>(null), new BehaviorSubject('de')];
    const { app, store } = await start([
      withLanguageSources(
        customSource(() => profile),
        customSource(() => tenant),
      ),
    ]);
    const seen = [store.language()];
    for (const change of [
      () => tenant.next('fr'),
      () => profile.set('nb'),
      () => tenant.next('de'),
      () => profile.set(null),
    ]) {
      change();
      await app.whenStable();
      seen.push(store.language());
    }
    expect(seen).toEqual(['de', 'fr', 'nb', 'nb', 'nb']);
  });
});

describe('on the server', () => {
  async function respond(headers: Record<string, string>) {
    const response = { headers: new Headers() };
    const providers = [
      { provide: REQUEST, useValue: new Request('http://localhost/', { headers }) },
      { provide: RESPONSE_INIT, useValue: response },
    ];
    const { store } = await start([withLanguageSources(cookieSource(), acceptLanguageSource())], {
      providers,
      defaultLanguage: 'nb',
    });
    return [store.language(), response.headers.get('Vary')];
  }

  it('the cookie decides, and the response varies by it alone', async () => {
    expect(await respond({ Cookie: 'xlang=fr; lang="en"; a=b', 'Accept-Language': 'de' })).toEqual([
      'en',
      'Cookie',
    ]);
  });

  it.each([
    ['en;q=0.5, de-AT;q=0.9, ja', 'de'],
    ['de;q=0, fr;q=0.1', 'fr'],
    ['de;q=high, *;q=0.5, fr ; Q=0.2', 'fr'],
    ['', 'nb'],
  ])('Accept-Language "%s" gives %s', async (header, language) => {
    expect(await respond({ 'Accept-Language': header })).toEqual([
      language,
      'Cookie, Accept-Language',
    ]);
  });

  it('no header makes a parser throw or invent a value', () => {
    const header = fc
      .array(
        fc.oneof(
          fc.constantFrom('lang', '=', ';', ',', 'q=', '0.5', '%', '"', ' ', 'de'),
          fc.string(),
        ),
      )
      .map((parts) => parts.join(''));
    fc.assert(
      fc.property(header, (text) => {
        for (const value of [...parseAcceptLanguage(text), ...readCookie(text, 'lang')])
          expect(text).toContain(value);
      }),
      fuzzRuns(1000),
    );
  });
});

it('guards map tags from sources and from setLanguage', async () => {
  prefer('no-NO');
  const guards = withLanguageGuards(mapLanguages({ nb: ['no'], de: [/^(gsw|lb)\b/gi] }));
  const { store } = await start([withLanguageSources(browserSource()), guards]);
  expect(store.language()).toBe('nb');
  await store.setLanguage('LB');
  expect(store.language()).toBe('de');
  await expect(store.setLanguage('nod')).rejects.toMatchObject({ code: 'unsupported-language' });
});

describe('a change handler', () => {
  it.each([
    ['confirms', async () => true, true, 'de'],
    ['vetoes', () => of(false), false, 'en'],
    ['replaces', () => 'fr', true, 'fr'],
  ])('%s a switch', async (_, handler, outcome, language) => {
    const { store, backend } = await start([
      withLanguageChangeHandler(handler),
      withLanguageSources(storageSource()),
    ]);
    expect([await store.setLanguage('de'), store.language()]).toEqual([outcome, language]);
    expect([backend.requests.at(-1), localStorage.getItem('lang') ?? 'en']).toEqual([
      language,
      language,
    ]);
  });

  it('cannot let an earlier call win by answering late', async () => {
    const slow = new Subject<boolean>();
    const { store } = await start([
      withLanguageChangeHandler(({ to }) => (to === 'de' ? slow : true)),
    ]);
    const first = store.setLanguage('de');
    await store.setLanguage('fr');
    slow.next(true);
    expect([await first, store.language()]).toEqual([false, 'fr']);
  });
});

it('gives a picker what it needs, in the shown language', async () => {
  const { app, store } = await start([], { languages: ['en', 'de', 'ar_EG'] });
  const options = runInInjectionContext(app.injector, injectLanguageOptions);
  expect(options()[2]).toEqual({
    language: 'ar_EG',
    code: 'ar',
    region: 'EG',
    direction: 'rtl',
    nativeName: 'العربية (مصر)',
    name: 'Arabic (Egypt)',
  });
  await store.setLanguage('de');
  expect(options()[0]).toMatchObject({
    nativeName: 'English',
    name: 'Englisch',
    region: undefined,
  });
});
