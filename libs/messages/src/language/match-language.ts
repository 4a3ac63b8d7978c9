import { likelyLocale } from './likely-locale';
import { regionGroup } from './region-group';
import { writtenForm } from './written-form';

const TAG = /^(?=.{2,64}$)[a-z]{2,8}([-_][a-z\d]{1,8})*$/i;

/** The languages that CLDR holds to be about as close to another as its own regions are. */
const CLOSE_LANGUAGES: Record<string, readonly string[] | undefined> = {
  no: ['nb', 'nn'],
  nb: ['no', 'nn'],
  nn: ['no', 'nb'],
  bs: ['hr'],
  hr: ['bs'],
  gsw: ['de-CH'],
  lb: ['de-LU'],
};

/** Whether two tags are the same but for case and `_`. */
export function sameLanguage(a: string, b: string): boolean {
  return a.replaceAll('_', '-').toLowerCase() === b.replaceAll('_', '-').toLowerCase();
}

/**
 * A tag and its parents, nearest first: `de-CH`, `de`. With a list, those on it, spelt as listed,
 * and also the parents that the tag does not spell out: `es-419` for `es-MX`, `zh-Hant` for `zh-TW`.
 */
export function languageLineage(tag: string, listed?: readonly string[]): string[] {
  const tags = [];
  for (let rest = tag; rest; rest = rest.replace(/[-_]?[^-_]*$/, '')) tags.push(rest);
  if (!listed) return tags;
  if (tags.length > 1) tags.splice(-1, 0, regionGroup(tag)?.parent ?? tag, writtenForm(tag));
  const found = tags.flatMap((parent) => listed.filter((other) => sameLanguage(other, parent)));
  return [...new Set(found)];
}

/**
 * The listed language that serves a tag, spelt as listed, by CLDR's rules: the tag itself, its
 * nearest parent (`de-AT` → `de`, `es-MX` → `es-419`, `zh-TW` → `zh-Hant`), the likeliest other region
 * (`de` → `de-DE`), or a close language (`no` → `nb`). With no list, any well-formed tag serves itself.
 */
export function matchLanguage(tag: string, listed?: readonly string[]): string | undefined {
  if (typeof tag !== 'string' || !TAG.test(tag)) return undefined;
  if (!listed || listed.includes(tag)) return tag;
  const candidates = [tag, ...(CLOSE_LANGUAGES[likelyLocale(tag).language] ?? [])];
  return candidates.map((candidate) => nearestVariety(candidate, listed)).find(Boolean);
}

function nearestVariety(tag: string, listed: readonly string[]): string | undefined {
  const form = writtenForm(tag);
  const group = regionGroup(tag);
  const readable = listed.filter((language) => writtenForm(language) === form);
  const neighbours = readable.filter((language) => regionGroup(language) === group);
  const varieties = neighbours.length ? neighbours : readable;
  const centre = likelyLocale(group?.likely ?? group?.parent ?? form).region;
  return (
    languageLineage(tag, varieties)[0] ??
    varieties.find((language) => likelyLocale(language).region === centre) ??
    varieties[0] ??
    languageLineage(tag, listed)[0]
  );
}
