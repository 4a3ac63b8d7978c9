import { provideHttpClient } from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import { computeMsgId } from '@angular/compiler';
import {
  type EnvironmentProviders,
  LOCALE_ID,
  MissingTranslationStrategy,
  type Provider,
  signal,
  TRANSLATIONS,
  TRANSLATIONS_FORMAT,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { type I18nError, I18nStore, provideI18nStore, withErrorReporter } from 'ngx-i18n-store';
import { sourceTextIds } from 'ngx-i18n-store/formats';
import { TextDecoder } from 'node:util';
import { catalogueLoader, I18n, MISSING_TRANSLATION_STRATEGY, withSourceText } from './index';

Object.assign(globalThis, { TextDecoder });

const HELLO = 'Hello {{name}}';
const FILES = '{count, plural, one {a file} other {{{count}} files}}';
const FILES_ID = computeMsgId('{VAR_PLURAL, plural, one {a file} other {{INTERPOLATION} files}}');

const xliff12 = (units: Record<string, string>) =>
  `<xliff version="1.2"><file source-language="en" target-language="pl"><body>${Object.entries(
    units,
  )
    .map(
      ([id, target]) =>
        `<trans-unit id="${id}"><source>x</source><target state="translated">${target}</target></trans-unit>`,
    )
    .join('')}</body></file></xliff>`;

const polish = xliff12({
  [computeMsgId('Hello {$INTERPOLATION}')]:
    'Cześć <x id="INTERPOLATION" equiv-text="{{ user.first }}"/>',
  [FILES_ID]:
    '{VAR_PLURAL, plural, one {plik} few {<x id="INTERPOLATION"/> pliki} other {<x id="INTERPOLATION"/> plików}}',
  [computeMsgId('Open', 'verb')]: 'Otwórz',
  [computeMsgId('Open')]: 'Otwarte',
  custom: 'Własny',
  broken: '{n, plural, one {x}',
});

function setUp(...providers: (Provider | EnvironmentProviders)[]) {
  TestBed.configureTestingModule({ providers });
  return TestBed.inject(I18n);
}

describe('with the store', () => {
  async function inPolish(catalogue: () => string, ...providers: Provider[]) {
    const [reports, read] = [[] as I18nError[], jest.fn(catalogue)];
    const features = [
      withSourceText({ loader: catalogueLoader(read) }),
      withErrorReporter((error) => reports.push(error)),
    ];
    const i18n = setUp(provideI18nStore({ loader: null, retry: 0 }, ...features), ...providers);
    const store = TestBed.inject(I18nStore);
    await store.setLanguage('pl');
    return { i18n, store, reports, read };
  }

  it("translates by Angular's ids, and follows the language and params", async () => {
    const { i18n, store, reports, read } = await inPolish(() => polish);
    const count = signal(3);
    const files = i18n.signal(FILES, () => ({ count: count() }));
    expect([i18n(HELLO, { name: 'Ada' }), files()]).toEqual(['Cześć Ada', '3 pliki']);
    count.set(5);
    expect(files()).toBe('5 plików');

    await store.setLanguage('en');
    expect([i18n(HELLO, { name: 'Ada' }), files()]).toEqual(['Hello Ada', '5 files']);
    expect([reports, read.mock.calls.length]).toEqual([[], 1]);
  });

  it('tells texts apart by meaning or by an id of their own', async () => {
    const { i18n } = await inPolish(() => polish);
    expect([
      i18n('Open'),
      i18n({ value: 'Open', meaning: 'verb', description: 'A button' }),
      i18n({ value: 'Open', id: 'custom' }),
    ]).toEqual(['Otwarte', 'Otwórz', 'Własny']);
  });

  it('warns once of a missing or broken message, and shows the source text', async () => {
    const { i18n, reports } = await inPolish(() => polish);
    for (let i = 0; i < 2; i++) {
      expect([
        i18n("It's {n, select, a {new}}", { n: 'a' }),
        i18n({ value: 'Sound', id: 'broken' }),
      ]).toEqual(["It's new", 'Sound']);
    }
    expect(reports.map(({ code }) => code)).toEqual(['missing-key', 'invalid-message']);
  });

  it('throws on a missing message with the error strategy', async () => {
    const { i18n } = await inPolish(() => polish, {
      provide: MISSING_TRANSLATION_STRATEGY,
      useValue: MissingTranslationStrategy.Error,
    });
    expect(() => i18n('New')).toThrow(
      `"New" (id ${computeMsgId('New')}) has no translation for "pl"`,
    );
  });

  it('says nothing with the ignore strategy', async () => {
    const { i18n, reports } = await inPolish(() => polish, {
      provide: MISSING_TRANSLATION_STRATEGY,
      useValue: MissingTranslationStrategy.Ignore,
    });
    expect([i18n('New'), reports]).toEqual(['New', []]);
  });

  it('shows source text, and reports only the file, when the catalogue is broken', async () => {
    const { i18n, reports } = await inPolish(() => polish.slice(0, 90), {
      provide: MISSING_TRANSLATION_STRATEGY,
      useValue: MissingTranslationStrategy.Error,
    });
    expect(i18n('Open')).toBe('Open');
    expect(reports).toMatchObject([{ code: 'load-failed' }]);
  });

  it('starts in LOCALE_ID with TRANSLATIONS, and can still switch', async () => {
    const i18n = setUp(
      provideI18nStore({ loader: null }, withSourceText()),
      { provide: TRANSLATIONS, useValue: polish },
      { provide: LOCALE_ID, useValue: 'pl' },
    );
    expect(i18n('Open')).toBe('Otwarte');
    await TestBed.inject(I18nStore).setLanguage('en');
    expect(i18n('Open')).toBe('Open');
  });
});

describe("with Angular's tokens alone", () => {
  const { legacyXliff12, legacyXliff20 } = sourceTextIds(HELLO);

  it.each([
    ['xlf', xliff12({ [legacyXliff12]: 'Cześć <x id="INTERPOLATION"/>' })],
    [
      'xlf2',
      `<xliff version="2.0" srcLang="en"><file><unit id="${legacyXliff20}"><segment><source>x</source><target>Cześć <ph id="0" equiv="INTERPOLATION"/></target></segment></unit></file></xliff>`,
    ],
    [
      'xtb',
      `<translationbundle lang="pl"><translation id="${legacyXliff20}">Cześć <ph name="INTERPOLATION"/></translation></translationbundle>`,
    ],
  ])('reads legacy ids in %s', (format, xml) => {
    const i18n = setUp(
      I18n,
      { provide: TRANSLATIONS, useValue: xml },
      { provide: TRANSLATIONS_FORMAT, useValue: format },
      { provide: LOCALE_ID, useValue: 'pl' },
    );
    expect(i18n(HELLO, { name: '{{x}}' })).toBe('Cześć {{x}}');
  });

  it('gives the source text when there are no translations', () => {
    expect(setUp()(FILES, { count: 1 })).toBe('a file');
  });
});

describe('catalogueLoader for a key-based scope', () => {
  function load(bytes: Buffer) {
    const scopes = [{ name: 'shop', loader: catalogueLoader('i18n/{scope}.{language}.xlf') }];
    setUp(
      provideHttpClient(),
      provideHttpClientTesting(),
      provideI18nStore(
        { loader: null, retry: 0, scopes },
        withErrorReporter(() => undefined),
      ),
    );
    TestBed.inject(HttpTestingController)
      .expectOne('i18n/shop.en.xlf')
      .flush(new Uint8Array(bytes).buffer);
    const store = TestBed.inject(I18nStore);
    return store.errors()[0]?.message ?? store.instant('shop.hi', { name: 'Ada' });
  }
  const xml = xliff12({ hi: 'Grüß <x id="name" equiv-text="{{name}}"/>' });

  it.each([
    ['UTF-8 with a mark', Buffer.from(`\uFEFF${xml}`)],
    ['UTF-16', Buffer.from(`\uFEFF<?xml version="1.0" encoding="UTF-16"?>\r\n${xml}`, 'utf16le')],
    [
      'a declared code page',
      Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?>${xml}`, 'latin1'),
    ],
    [
      "the source language's file, which has no targets",
      Buffer.from(
        '<xliff version="1.2"><file source-language="en"><body><trans-unit id="hi"><source>Grüß {{name}}</source></trans-unit></body></file></xliff>',
      ),
    ],
  ])('reads %s', (_, bytes) => expect(load(bytes)).toBe('Grüß Ada'));

  it.each([
    [Buffer.from(xml, 'latin1'), 'i18n/shop.en.xlf is not in utf-8'],
    [Buffer.from('<html></html>'), 'i18n/shop.en.xlf: The root element is <html>'],
  ])('names the file that it cannot read (%#)', (bytes, problem) =>
    expect(load(bytes)).toContain(problem),
  );
});
