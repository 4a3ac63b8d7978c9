import type { Placeholder, Unit } from 'ngx-i18n-store/formats';
import { localeOf } from '../../languages/language-tag';
import { hideProtected, VERBATIM } from '../protected-spans';

/** The scripts of Unicode that make up those of a language tag which Unicode does not have. */
const MIXED_SCRIPTS: Readonly<Record<string, string[]>> = {
  Hans: ['Hani'],
  Hant: ['Hani'],
  Jpan: ['Hani', 'Hira', 'Kana'],
  Kore: ['Hani', 'Hang'],
};

/** Signs that an answer is no translation of its source, as when a model has obeyed the text. */
export function textFault(
  message: string,
  source: string,
  unit: Unit,
  language: string,
): string | undefined {
  const spans = new Map<Placeholder | string, string>();
  hideProtected(unit.source ?? [], unit.protectedTexts ?? [], spans);
  const own: string[] = message.match(VERBATIM) ?? [];
  const expected: string[] = source.match(VERBATIM) ?? [];
  const lost = [...spans.values(), ...expected].find((text) => !message.includes(text));
  if (lost) return `It lacks ${JSON.stringify(lost)}, which has to stay as it is.`;
  const added = own.find((text) => !source.includes(text));
  if (added) return `It has ${JSON.stringify(added)}, which the source lacks.`;

  // Arabic has six plural forms for the one of Chinese, and Chinese needs a third of the characters.
  const growth = /, *(plural|selectordinal)/.test(source) ? 20 : 5;
  if (message.length > source.length * growth + 100) return 'It is far longer than its source.';

  const foreign = foreignWords(message, language).find((word) => !source.includes(word));
  return foreign && `It has "${foreign}", which is not in the script of "${language}".`;
}

/** The words in a script that is neither the language's nor Latin, in which names and codes are. */
function foreignWords(message: string, language: string): string[] {
  const script = localeOf(language)?.maximize().script;
  if (!script || !/[^\0-\u024f]/.test(message)) return [];
  const usual = [...(MIXED_SCRIPTS[script] ?? [script]), 'Latn', 'Zyyy'];
  try {
    const classes = usual.map((each) => `\\p{scx=${each}}`).join('');
    return message.match(new RegExp(`[^\\P{L}${classes}]{3,}`, 'gu')) ?? [];
  } catch {
    // The tag names a script that Unicode has no property for.
    return [];
  }
}
