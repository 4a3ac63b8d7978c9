import type { TranslatedPaths } from 'ngx-i18n-store';

/** Machine-written. `de-CH` has the paths of `de`, and `orders/1048` follows `orders`. */
export const PATHS: TranslatedPaths = {
  orders: { de: 'auftraege', ja: '注文' },
  'mail/:customer': { de: 'nachricht-an/:customer', ja: 'メッセージ/:customer' },
  products: { de: 'produkte', ja: '商品' },
  reports: { de: 'berichte', ja: 'レポート' },
  help: { de: 'hilfe', ja: 'ヘルプ' },
};
