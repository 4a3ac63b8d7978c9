const WORDS: Record<string, Record<string, string>> = {
  de: {
    orders: 'auftraege',
    mail: 'nachricht-an',
    products: 'produkte',
    reports: 'berichte',
    help: 'hilfe',
  },
  ja: { orders: '注文', mail: 'メッセージ', products: '商品', reports: 'レポート', help: 'ヘルプ' },
};

/** The address of a page in a language, from its path in the routes' words. */
export function address(language: string, path: string) {
  const words = WORDS[language.slice(0, 2)] ?? {};
  return encodeURI(`/${language}${path.replace(/\w+/, (word) => words[word] ?? word)}`);
}
