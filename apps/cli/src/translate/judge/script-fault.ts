import { localeOf } from '../../languages/language-tag';

/** The scripts of Unicode that make up those of a language tag which Unicode does not have. */
const MIXED_SCRIPTS: Readonly<Record<string, string[]>> = {
  Hans: ['Hani'],
  Hant: ['Hani'],
  Jpan: ['Hani', 'Hira', 'Kana'],
  Kore: ['Hani', 'Hang'],
};
/** Any language may have a few new words in Latin letters, such as names and units. */
const FEW_WORDS = 3;

/** Finds an answer in another script than its language's. What the source has may stay. */
export function scriptFault(message: string, source: string, language: string): string | undefined {
  const script = localeOf(language)?.maximize().script;
  const letters = script && classOf(script);
  if (!letters) return undefined;
  const known = source.toLowerCase();
  const newWords = (pattern: string): string[] =>
    (message.match(new RegExp(pattern, 'gu')) ?? []).filter(
      (w) => !known.includes(w.toLowerCase()),
    );

  const [foreign] = newWords(String.raw`[^\P{L}\p{scx=Latn}\p{scx=Zyyy}${letters}]{3,}`);
  if (foreign) return `It has "${foreign}", which is not in the script of "${language}".`;
  if (new RegExp(`[${letters}]`, 'u').test(message)) return undefined;
  const latin = newWords(String.raw`\p{L}{2,}`).filter((w) => !/^(zero|one|two|few|many)$/.test(w));
  return latin.length > FEW_WORDS ? `It is not in the script of "${language}".` : undefined;
}

/** A script's letters, for a regular expression, if Unicode has a property for it. */
function classOf(script: string): string | undefined {
  const letters = (MIXED_SCRIPTS[script] ?? [script]).map((each) => `\\p{scx=${each}}`).join('');
  try {
    return new RegExp(letters, 'u').source;
  } catch {
    return undefined;
  }
}
