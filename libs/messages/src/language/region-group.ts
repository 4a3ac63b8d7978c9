import { likelyLocale } from './likely-locale';

/**
 * The regions that CLDR groups under a parent other than their bare language. Its language
 * matching prefers the parent's own region for the whole group, or `likely` if that is another.
 */
const GROUPS: readonly { matches: RegExp; parent: string; likely?: string }[] = [
  {
    matches: /^es-(419|AR|B[ORZ]|C[LORU]|DO|EC|GT|HN|MX|NI|P[AERY]|SV|U[SY]|VE)/,
    parent: 'es-419',
  },
  { matches: /^en-(?!AS|CA|GU|M[HP]|P[HR]|U[MS]|VI)/, parent: 'en-001', likely: 'en-GB' },
  { matches: /^pt-(?!BR|US)/, parent: 'pt-PT' },
  { matches: /^zh-(HK|MO)/, parent: 'zh-HK' },
];

/** The group of regions that a tag belongs to, if any: that of `es-419` for `es-MX`. */
export function regionGroup(tag: string): { parent: string; likely?: string } | undefined {
  const { language, region } = likelyLocale(tag);
  return GROUPS.find(({ matches }) => matches.test(`${language}-${region}`));
}
