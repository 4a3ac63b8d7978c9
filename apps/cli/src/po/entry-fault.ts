import { describePrintfMismatch, printfArguments } from '../check/printf-arguments';
import type { PoEntry } from './po-entry';

const PRINTF_FLAG = /^(c|python|javascript|php|perl)-format$/;

/**
 * Why `msgfmt --check` would refuse an entry's translation.
 * @param formCount How many plural forms the file's header says that it has.
 */
export function entryFault(entry: PoEntry, formCount: number | undefined): string | undefined {
  const { msgid, msgidPlural, msgstr, flags } = entry;
  if (!msgstr.some(Boolean) || !msgid) return undefined;
  if (msgidPlural !== undefined && msgstr.length !== (formCount ?? msgstr.length)) {
    return `It has ${msgstr.length} plural forms, where the file's Plural-Forms says ${formCount}.`;
  }
  if (msgstr.some((form) => form && !sameLineBreaks(msgid, form))) {
    return 'gettext wants a line break at the start or end of both the source and the translation, or of neither.';
  }
  if (!flags.some((flag) => PRINTF_FLAG.test(flag))) return undefined;

  const expected = printfArguments(msgidPlural ?? msgid);
  // Extractors also flag the pattern of a date, such as `%b %Y`, which msgfmt then passes over.
  if (expected.some((directive) => !/[cdeEfFgGoprsuxX]$/.test(directive))) return undefined;
  const fits = (own: string[]): boolean => {
    if (msgidPlural === undefined) return own.join() === expected.join();
    // A plural form may say its number in words.
    return own.every(
      (each, at) => !each || (each.includes('(') ? expected.includes(each) : each === expected[at]),
    );
  };
  const misfit = msgstr.map(printfArguments).find((own) => !fits(own));
  return misfit && describePrintfMismatch(misfit, expected);
}

/** Whether two texts agree in having a line break at their start, and in having one at their end. */
export function sameLineBreaks(a: string, b: string): boolean {
  return a.startsWith('\n') === b.startsWith('\n') && a.endsWith('\n') === b.endsWith('\n');
}
