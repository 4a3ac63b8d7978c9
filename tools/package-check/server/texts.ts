/** `de-CH` has no file at all, and the shop's file for `fr` is broken. */
export const LANGUAGES = ['en', 'de', 'de-CH', 'ja', 'fr'];

const ROOT_KEYS = ['hi', 'front', 'post', 'signup', 'login', 'lazy', 'lost'];

/** Each message spells its own key and language. */
function dictionary(language: string, keys: readonly string[]): object {
  return Object.fromEntries(keys.map((key) => [key, `${key} in ${language}`]));
}

export function dictionaryFiles(): Record<string, object | string> {
  const files = ['en', 'de', 'ja', 'fr'].flatMap((language) => [
    [`public/i18n/${language}.json`, dictionary(language, ROOT_KEYS)],
    [`public/i18n/shop/${language}.json`, dictionary(language, ['orders', 'terms'])],
  ]);
  return { ...Object.fromEntries(files), 'public/i18n/shop/fr.json': '{ "orders": "Comm' };
}

/** The two headings of the page that shows a key. */
export function headings(language: string, key: string, id = ''): string[] {
  const root = language === 'de-CH' ? 'de' : language;
  const isBroken = language === 'fr' && !ROOT_KEYS.includes(key);
  return [`hi in ${root}`, `${key} in ${isBroken ? 'en' : root}${id}`];
}

const WORDS: Record<string, Record<string, string>> = {
  de: { orders: 'bestellungen', terms: 'agb', signup: 'konto/neu' },
  ja: { orders: '注文', terms: '規約' },
};

export function address(language: string, path: string): string {
  const [first = '', ...rest] = path.split('/');
  const word = WORDS[language.slice(0, 2)]?.[first] ?? first;
  return encodeURI(`/${[language, word, ...rest].filter(Boolean).join('/')}`);
}
