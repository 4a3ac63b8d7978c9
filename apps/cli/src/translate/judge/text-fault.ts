import type { Placeholder, Unit } from 'ngx-i18n-store/formats';
import { describePrintfMismatch, printfArguments } from '../../check/printf-arguments';
import { hideProtected } from '../protected-spans';
import { addressesIn, onlyPrintf, placeholdersIn } from '../verbatim';

/** An escape that was not undone, a character that was lost, a tag left open, and a quoted `#`. */
const DEBRIS = /\\[nrt"u]|&(?:\w+|#\d+);|\ufffd|<[a-z][^<>]*=[^<>]*$|'#'/gi;
const CHOICE = /, *(plural|select)/;

/** What is wrong with the text of an answer, apart from its syntax. */
export function textFault(message: string, source: string, unit: Unit): string | undefined {
  const spans = new Map<Placeholder | string, string>();
  hideProtected(unit.source ?? [], unit.protectedTexts ?? [], spans);
  const fixed = [...spans.values(), ...addressesIn(source), ...placeholdersIn(source)];
  const lost = fixed.find((text) => !message.includes(text));
  if (lost) return `It lacks ${JSON.stringify(lost)}, which has to stay as it is.`;
  const debris = (message.match(DEBRIS) ?? []).filter(
    (text) => text !== "'#'" || !source.includes('#'),
  );
  const added = [...addressesIn(message), ...debris].find((text) => !source.includes(text));
  if (added) return `It has ${JSON.stringify(added)}, which the source lacks.`;
  return printfFault(message, source) ?? lengthFault(message, source);
}

function printfFault(message: string, source: string): string | undefined {
  const [own = [], expected = []] = [message, source].map((text) => {
    const all = printfArguments(onlyPrintf(text));
    // Each branch has its own, and the translation may have more branches.
    return CHOICE.test(source) ? [...new Set(all)].sort() : all;
  });
  return own.join() === expected.join() ? undefined : describePrintfMismatch(own, expected);
}

/** A model that obeys a text, and does not translate it, seldom gives as many letters. */
function lengthFault(message: string, source: string): string | undefined {
  // Arabic has six plural forms for the one of Chinese, and Chinese needs a third of the letters.
  const growth = CHOICE.test(source) ? 20 : 5;
  if (message.length > source.length * growth + 100) return 'It is far longer than its source.';
  const [own = 0, expected = 0] = [message, source].map((text) => text.match(/\p{L}/gu)?.length);
  return own < Math.floor(expected / 12) ? 'It is far shorter than its source.' : undefined;
}
