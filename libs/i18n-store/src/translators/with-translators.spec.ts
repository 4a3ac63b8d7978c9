import {
  enumItem,
  inlineLoader,
  keyParam,
  type Translator,
  withFormats,
  withTranslators,
} from '../index';
import { type AppOptions, component, startApp } from '../test-support/start-app';

const loader = inlineLoader({
  en: { sent: 'Sent', yes: 'Yes' },
  de: { sent: 'Versandt', yes: 'Ja' },
  fr: {},
});
const start = (translators: Translator[] = [], options: AppOptions = {}) =>
  startApp({
    loader,
    features: [withTranslators(...translators), withFormats({ timeZone: 'UTC' })],
    ...options,
  });
const translator = (score: number, text: string, languages?: string[]): Translator => ({
  languages,
  match: () => score,
  translate: () => text,
});

it.each([
  [{ en: 'Tea', de_DE: 'Tee' }, 'Tea', 'Tee'],
  [{ en: 'Tea', de: null }, 'Tea', 'Tea'],
  [{ ja: '茶' }, '茶', '茶'],
  [new Date(0), 'Jan 1, 1970', '01.01.1970'],
  [keyParam('sent'), 'Sent', 'Versandt'],
  [enumItem({ code: 'S', caption: 'sent' }, () => 1), 'Sent', 'Versandt'],
  [
    enumItem({ code: 'S', caption: 'From the server' }, () => 1),
    'From the server',
    'From the server',
  ],
  [enumItem({ code: 'S', caption: { en: 'One', de: 'Eins' } }, () => 1), 'One', 'Eins'],
])('translates %j in the pipe', async (value, english, german) => {
  const { store, text, reports } = await start([], {
    root: component('{{ value | translate }}', () => ({ value }), { selector: 'app-root' }),
  });
  expect(text()).toBe(english);
  await store.setLanguage('de');
  expect([text(), reports]).toEqual([german, []]);
});

it('uses the highest score, the later on a tie, and none for a key', async () => {
  const { store } = await start([
    translator(2, 'first'),
    translator(2, 'second'),
    translator(1, 'low'),
    translator(NaN, 'no'),
  ]);
  expect([store.instant(new Date()), store.instant('sent')]).toEqual(['second', 'Sent']);
});

it('lets a translator use keys, and reports a value that none takes', async () => {
  const { store, reports } = await start([
    {
      match: (value) => (value === true ? 1 : -1),
      translate: (_, context) => context.translate('yes'),
    },
  ]);
  expect([store.instant(true), store.instant(5), store.instant(5)]).toEqual(['Yes', '5', '5']);
  expect(reports).toMatchObject([{ code: 'no-translator' }]);
});

it('offers the languages that all support, and warns of one that supports none', async () => {
  const { store, reports } = await start(
    [
      translator(1, 'a', ['en', 'de', 'fr']),
      translator(1, 'b', ['de', 'en']),
      translator(9, 'none', []),
    ],
    { languages: ['en', 'de', 'de-CH', 'fr'] },
  );
  expect([store.languages(), store.instant({})]).toEqual([['en', 'de', 'de-CH'], 'b']);
  expect(reports).toMatchObject([
    { message: expect.stringContaining('Translator 3 supports none') },
  ]);
  await expect(store.setLanguage('fr')).rejects.toMatchObject({ code: 'unsupported-language' });
});
