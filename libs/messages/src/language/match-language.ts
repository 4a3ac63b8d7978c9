import { writtenForm } from './written-form';

const TAG = /^(?=.{2,64}$)[a-z]{2,8}([-_][a-z\d]{1,8})*$/i;

/** Whether two tags are the same but for case and `_`. */
export function sameLanguage(a: string, b: string): boolean {
  return a.replaceAll('_', '-').toLowerCase() === b.replaceAll('_', '-').toLowerCase();
}

/** A tag and its parents, nearest first: `de-CH`, `de`. With a list, those on it, spelt as listed. */
export function languageLineage(tag: string, listed?: readonly string[]): string[] {
  const tags = [];
  for (let rest = tag; rest; rest = rest.replace(/[-_]?[^-_]*$/, '')) tags.push(rest);
  if (!listed) return tags;
  if (tags.length > 1) tags.splice(-1, 0, writtenForm(tag));
  return tags.flatMap((parent) => listed.filter((language) => sameLanguage(language, parent)));
}

/**
 * The listed language that serves a tag, spelt as listed: the tag itself, its nearest parent
 * (`de-AT` → `de`, `zh-TW` → `zh-Hant`), or another region with the same script (`en` → `en-US`).
 * With no list, any well-formed tag serves itself.
 */
export function matchLanguage(tag: string, listed?: readonly string[]): string | undefined {
  if (typeof tag !== 'string' || !TAG.test(tag)) return undefined;
  if (!listed || listed.includes(tag)) return tag;
  const form = writtenForm(tag);
  const readable = listed.filter((language) => writtenForm(language) === form);
  return languageLineage(tag, readable)[0] ?? readable[0] ?? languageLineage(tag, listed)[0];
}
