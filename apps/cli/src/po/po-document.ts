import { po, type GetTextTranslation } from 'gettext-parser';
import { I18nError } from 'ngx-i18n-store/messages';
import { fieldOf, withoutObsoleteMark, type Field, type StoredEntry } from './po-entry';

const STRING = String.raw`"[^"\\]*(?:\\.[^"\\]*)*"`;
const SOUND_LINE = new RegExp(
  String.raw`^\s*(?:msgctxt|msgid|msgid_plural|msgstr(?:\[\d+\])?)?(?:\s*${STRING})*\s*(?:#.*)?$`,
  's',
);

/** The keywords that may stand before each. */
const FOLLOWS: Partial<Record<Field, readonly (Field | undefined)[]>> = {
  msgctxt: [undefined],
  msgid: [undefined, 'msgctxt'],
  msgidPlural: ['msgid'],
  msgstr: ['msgid', 'msgidPlural', 'msgstr'],
};
const CONTROLS: Readonly<Record<string, string>> = { a: '\x07', b: '\b', f: '\f', v: '\v' };

/** A PO file in pieces that give its text again. */
export interface PoDocument {
  readonly header?: StoredEntry;
  /** All of them, with the header and those that are obsolete. */
  readonly entries: readonly StoredEntry[];
  /** What follows the last. */
  readonly tail: string;
}

/**
 * The parser tells no places and forgets the order, so the text is cut into entries first, and each
 * is parsed by itself.
 */
export function parsePo(path: string, text: string): PoDocument {
  const entries: StoredEntry[] = [];
  const lines = text.split(/(?<=\n)/);
  const fail = (index: number, problem: string): I18nError =>
    new I18nError('invalid-catalogue', `${path}:${index + 1}:1: ${problem}`);
  if (lines.length === 1 && /\r./.test(text)) {
    throw fail(
      0,
      'Its lines end in CR alone, which gettext does not read. Save it with LF or CRLF.',
    );
  }
  let start = 0;
  let end = 0;
  let keyword: Field | undefined;
  let keywordAt = 0;
  const endEntry = (): void => {
    const own = lines.slice(start, end);
    const entry = readEntry(own, start);
    const forms = own.flatMap(
      (line) => /^\s*msgstr\[(\d+)/.exec(withoutObsoleteMark(line))?.[1] ?? [],
    );
    const expected = entry.msgidPlural === undefined ? [] : [...entry.msgstr.keys()];
    if (forms.join() !== expected.join() || (!forms.length && entry.msgstr.length > 1)) {
      const remedy = 'Give it one msgstr or, after a msgid_plural, msgstr[0], msgstr[1] and so on.';
      throw fail(keywordAt, `This msgstr does not fit its entry. ${remedy}`);
    }
    entries.push(entry);
    start = end;
    keyword = undefined;
  };

  for (const [index, typed] of lines.entries()) {
    const line = withoutObsoleteMark(typed);
    if (!line.trim()) continue;
    if (!SOUND_LINE.test(line)) {
      const remedy = /^([<=>])\1{6}/.test(line)
        ? 'Resolve the conflict.'
        : 'Put each text in quotes on its line, and write a quote inside it as \\".';
      throw fail(index, `This line is not PO. ${remedy}`);
    }
    const field = fieldOf(line);
    if (keyword === 'msgstr' && field && field !== 'msgstr') endEntry();
    const allowed = field && FOLLOWS[field];
    if (allowed ? !allowed.includes(keyword) : !field && !keyword) {
      throw fail(index, 'This line is out of place. Give each entry a msgid and then a msgstr.');
    }
    if (allowed) [keyword, keywordAt] = [field, index];
    end = index + 1;
  }
  if (keyword === 'msgstr') endEntry();
  if (keyword) throw fail(keywordAt, 'The file ends before the msgstr of this entry. Restore it.');

  const header = entries.find(
    ({ msgid, msgctxt, isObsolete }) => !msgid && !msgctxt && !isObsolete,
  );
  return { header, entries, tail: lines.slice(start).join('') };
}

function readEntry(lines: readonly string[], linesBefore: number): StoredEntry {
  const first = lines.findIndex((line) => line.trim());
  const plain = lines.map(withoutObsoleteMark);
  const idAt = plain.findIndex((line) => fieldOf(line) === 'msgid');
  const { translations } = po.parse(plain.map(withKnownEscapes).join(''));
  const [parsed] = Object.values(translations).flatMap((context) => Object.values(context));
  const { comments = {}, msgctxt, msgid, msgid_plural, msgstr } = parsed as GetTextTranslation;
  return {
    comments: comments.translator?.split('\n') ?? [],
    extracted: comments.extracted?.split('\n') ?? [],
    // A name with spaces stands between two isolating marks.
    references: comments.reference?.match(/\u2068[^\u2069]*\u2069\S*|\S+/g) ?? [],
    flags:
      comments.flag
        ?.split(/\s*[,\n]\s*/)
        .map((flag) => flag.trim())
        .filter(Boolean) ?? [],
    previous: comments.previous?.split('\n') ?? [],
    msgctxt,
    msgid,
    msgidPlural: msgid_plural,
    msgstr,
    isObsolete: plain[idAt] !== lines[idAt],
    line: linesBefore + idAt + 1,
    lead: lines.slice(0, first).join(''),
    text: lines.slice(first).join(''),
  };
}

/** Of C's escapes the parser knows only `\n`, `\r` and `\t`, and it would read `\303` as "303". */
function withKnownEscapes(line: string): string {
  if (!line.includes('\\') || /^\s*#/.test(line)) return line;
  return line.replace(
    /((?:\\[0-7]{1,3}|\\x[\da-fA-F]{1,2})+)|\\(.)/g,
    (all, codes?: string, letter = '') => {
      if (!codes) return CONTROLS[letter] ?? all;
      const bytes = codes
        .split('\\')
        .slice(1)
        .map((code) => (code.startsWith('x') ? Number(`0${code}`) : parseInt(code, 8)));
      const utf8 = Buffer.from(bytes).toString();
      const decoded = utf8.includes('\ufffd') ? String.fromCharCode(...bytes) : utf8;
      return decoded.replace(/["\\]/g, '\\$&');
    },
  );
}
