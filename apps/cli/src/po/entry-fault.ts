import type { PoEntry } from './po-entry';

const PRINTF_FLAG = /^(c|python|javascript|php|perl)-format$/;
const PRINTF = /%%|%(?:\d+\$|(\(\w+\)))?[-+#0'I]*\d*(?:\.\d+)?[hlLzjt]{0,2}([a-zA-Z])/g;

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

  const expected = directivesOf(msgidPlural ?? msgid);
  // Extractors also flag the pattern of a date, such as `%b %Y`, which msgfmt then passes over.
  if (expected.some((directive) => !/[cdeEfFgGoprsuxX]$/.test(directive))) return undefined;
  const fits = (form: string): boolean => {
    const own = directivesOf(form);
    // A plural form may say its number in words.
    if (msgidPlural !== undefined) return own.every((each) => expected.includes(each));
    return own.join() === expected.join();
  };
  const misfit = msgstr.find((form) => !fits(form));
  const list = (directives: string[]): string => directives.join(' ') || 'none';
  return (
    misfit &&
    `Its placeholders are ${list(directivesOf(misfit))}, and those of the source ${list(expected)}.`
  );
}

/** Whether two texts agree in having a line break at their start, and in having one at their end. */
export function sameLineBreaks(a: string, b: string): boolean {
  return a.startsWith('\n') === b.startsWith('\n') && a.endsWith('\n') === b.endsWith('\n');
}

/** Without their order and widths, which a translation may change. One with a name may be repeated. */
function directivesOf(text: string): string[] {
  const all = [...text.matchAll(PRINTF)].flatMap(([, name = '', conversion]) =>
    conversion ? `%${name}${conversion.replace('i', 'd')}` : [],
  );
  return all.sort().filter((each, index) => !each.includes('(') || each !== all[index - 1]);
}
