import { Weight } from '../i18n/weight';
import { DAY, NOW } from '../shops/books';

export interface Product {
  readonly id: string;
  /** By language, as an API would send it. The `translate` pipe takes it as it is. */
  readonly name: Readonly<Record<string, string>>;
  readonly price: number;
  readonly weight: Weight;
  readonly fired: Date;
  readonly firstStock: number;
  readonly sold: number;
  readonly color: string;
  /** An SVG path on a grid of 80 by 60. */
  readonly outline: string;
}

/** Sample data. */
export const CATALOG = {
  mug: {
    id: 'mug',
    name: {
      en: 'Breakfast mug',
      de: 'Frühstücksbecher',
      'de-CH': 'Zmorge-Tasse',
      pl: 'Kubek śniadaniowy',
      ar: 'كوب الفطور',
      ja: 'マグカップ',
    },
    price: 24,
    weight: new Weight(340),
    fired: new Date(NOW - 4 * DAY),
    firstStock: 22,
    sold: 1240,
    color: '#c8603a',
    outline:
      'M25 18h25v5h3a9 9 0 0 1 0 18h-3v1a6 6 0 0 1-6 6H31a6 6 0 0 1-6-6zm25 9v10h3a5 5 0 0 0 0-10z',
  },
  teapot: {
    id: 'teapot',
    name: {
      en: 'Round teapot',
      de: 'Runde Teekanne',
      pl: 'Okrągły imbryk',
      ar: 'إبريق شاي',
      ja: '丸い急須',
    },
    price: 68,
    weight: new Weight(1100),
    fired: new Date(NOW - 19 * DAY),
    firstStock: 2,
    sold: 310,
    color: '#2f7563',
    outline:
      'M32 48c-4-2-6-5-7-8-6-3-5-11-11-15h6l6 7c1-5 6-10 12-11a3 3 0 1 1 5 0c4 1 8 3 10 7a8 8 0 1 1 1 14c-1 3-3 5-5 6zm23-17 .5 7a4 4 0 1 0-.5-7z',
  },
  bowl: {
    id: 'bowl',
    name: {
      en: 'Noodle bowl',
      de: 'Nudelschale',
      pl: 'Miska na makaron',
      ar: 'وعاء الحساء',
      ja: '麺鉢',
    },
    price: 29.5,
    weight: new Weight(520),
    fired: new Date(NOW - 8 * DAY),
    firstStock: 14,
    sold: 860,
    color: '#3f6396',
    outline: 'M17 25h46c0 10-6 17-15 20v3H32v-3c-9-3-15-10-15-20z',
  },
  vase: {
    id: 'vase',
    name: {
      en: 'Tall vase',
      de: 'Hohe Vase',
      pl: 'Wysoki wazon',
      ar: 'مزهرية طويلة',
      ja: '背の高い花瓶',
    },
    price: 84,
    weight: new Weight(1650),
    fired: new Date(NOW - 33 * DAY),
    firstStock: 1,
    sold: 190,
    color: '#c2922e',
    outline: 'M34 9h12c-3 5-3 9 0 12 8 8 7 19 1 27H33c-6-8-7-19 1-27 3-3 3-7 0-12z',
  },
  jug: {
    id: 'jug',
    name: {
      en: 'Milk jug',
      de: 'Milchkrug',
      pl: 'Dzbanek na mleko',
      ar: 'إبريق الحليب',
      ja: 'ミルク差し',
    },
    price: 38,
    weight: new Weight(610),
    fired: new Date(NOW - 12 * DAY),
    firstStock: 4,
    sold: 420,
    color: '#8d5a7b',
    outline:
      'M24 13h22v5c14-2 15 16 5 20 0 5-1 8-3 10H30c-5-7-2-17 1-24 0-4-3-8-7-11zm23 9 4 12c5-3 5-13-4-12z',
  },
  planter: {
    id: 'planter',
    name: {
      en: 'Herb planter',
      de: 'Kräutertopf',
      pl: 'Doniczka na zioła',
      ar: 'أصيص الأعشاب',
      ja: 'ハーブ鉢',
    },
    price: 32,
    weight: new Weight(900),
    fired: new Date(NOW - 2 * DAY),
    firstStock: 11,
    sold: 575,
    color: '#6f8440',
    outline:
      'M26 27h28v5h-2l-3 16H31l-3-16h-2zm13-2c-7 0-10-4-10-9 6 0 10 3 10 9zm2 0c-1-9 3-14 10-15 1 8-3 14-10 15z',
  },
} satisfies Record<string, Product>;
