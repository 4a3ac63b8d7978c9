import { flattenDictionary } from 'ngx-i18n-store/messages';
import { globSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

export const SHOWCASE = join(import.meta.dirname, '../../../showcase');

const keys = new Set<string>();
/** The languages in which a text is a whole message. `de-CH` counts as `de`, which it draws on. */
const languagesByText = new Map<string, Set<string>>();

for (const file of globSync(['i18n/**/*.json', 'src/app/*/i18n/*.json'], { cwd: SHOWCASE })) {
  const scope = basename(dirname(file).replace(/[\\/]?i18n$/, ''));
  const dictionary = JSON.parse(readFileSync(join(SHOWCASE, file), 'utf8'));
  for (const [key, text] of flattenDictionary(dictionary)) {
    keys.add(scope && scope !== 'network' ? `${scope}.${key}` : key);
    languagesByText.set(
      text,
      (languagesByText.get(text) ?? new Set()).add(basename(file).slice(0, 2)),
    );
  }
}

/** Drops the invisible marks that isolate params and steer the direction. */
export function plain(text: string | null) {
  return (text ?? '').replace(/[\u2066-\u2069\u200e\u200f]/g, '').trim();
}

/** The languages that some of the texts can only be in. More than one is a mixed page. */
export function languagesOf(texts: readonly string[]) {
  const own = texts.map((text) => [...(languagesByText.get(text) ?? [])]);
  return [...new Set(own.filter((languages) => languages.length === 1).flat())].sort();
}

/** The texts that are a key, the missing handler's mark or an unfilled placeholder. */
export function rawKeysOf(texts: readonly string[]) {
  return texts.filter((text) => /[⟦{}]/.test(text) || keys.has(plain(text).split(/ · |｜/)[0]!));
}

/** The text between the tags of a page's body. */
export function textsOfHtml(html: string) {
  const body = html.slice(html.indexOf('<app-root'), html.indexOf('</app-root>'));
  return body
    .split(/<[^>]*>/)
    .map((text) => text.trim())
    .filter(Boolean);
}
