import { po } from 'gettext-parser';
import {
  fieldOf,
  withoutObsoleteMark,
  type Field,
  type PoEntry,
  type StoredEntry,
} from './po-entry';

/** In gettext's order. */
const FIELDS: readonly Field[] = [
  'comments',
  'extracted',
  'references',
  'flags',
  'previous',
  'msgctxt',
  'msgid',
  'msgidPlural',
  'msgstr',
];
const WIDTH = 79;

/** How a file is written. */
export interface Style {
  readonly eol: string;
  readonly wraps: boolean;
}

interface Line {
  readonly field?: Field;
  readonly text: string;
}

export function styleOf(entries: readonly StoredEntry[]): Style {
  const count = (pattern: RegExp): number =>
    entries.filter(({ text }) => pattern.test(text)).length;
  const long = count(/^(?=.{82})(msg\S+ )?".*\S \S/m);
  const wrapped = count(/[^n]"\r?\n"/);
  return { eol: entries[0]?.text.includes('\r\n') ? '\r\n' : '\n', wraps: long <= wrapped };
}

/** An entry's text. Of an earlier version, it keeps the lines of each field that is the same. */
export function printEntry(
  entry: PoEntry & { readonly isObsolete?: boolean },
  old: StoredEntry | undefined,
  style: Style,
): string {
  const { isObsolete = false } = entry;
  const shapeChanges = (entry.msgidPlural === undefined) !== (old?.msgidPlural === undefined);
  const changed = FIELDS.filter(
    (field) => !old || !isSame(entry[field], old[field]) || (field === 'msgstr' && shapeChanges),
  );
  if (old && !changed.length && old.isObsolete === isObsolete) return old.text;

  let lines = linesOf(old?.text ?? '');
  const strings = changed.some(isString) ? printStrings(entry, style) : [];
  for (const field of changed) {
    const rank = FIELDS.indexOf(field);
    const own = lines.findIndex((line) => line.field === field);
    const later = lines.findIndex((line) => line.field && FIELDS.indexOf(line.field) > rank);
    const at = [own, later, lines.length].find((index) => index >= 0);
    const fresh = isString(field)
      ? strings.filter((line) => line.field === field)
      : printComments(entry, field).map((text) => ({ field, text }));
    lines = [
      ...lines.slice(0, at),
      ...fresh,
      ...lines.slice(at).filter((line) => line.field !== field),
    ];
  }
  return lines.map((line) => (isObsolete ? asObsolete(line) : line.text) + style.eol).join('');
}

/** The lines that say which source an entry is for. */
export function printSource(entry: PoEntry, style: Style): string[] {
  return printStrings(entry, style).flatMap(({ field, text }) => (field === 'msgstr' ? [] : text));
}

function isString(field: Field | undefined): boolean {
  return !!field?.startsWith('msg');
}

function isSame(a: PoEntry[Field], b: PoEntry[Field]): boolean {
  if (typeof a !== 'object' || typeof b !== 'object') return a === b;
  return a.length === b.length && a.every((item, index) => item === b[index]);
}

function linesOf(text: string): Line[] {
  let field: Field | undefined;
  const lines = text ? text.replace(/\r?\n$/, '').split(/\r?\n/) : [];
  return lines.map(withoutObsoleteMark).map((line) => {
    field = fieldOf(line) ?? field;
    return { field, text: line };
  });
}

function asObsolete({ field, text }: Line): string {
  if (field === 'previous') return text.replace('#|', '#~|');
  return isString(field) && text.trim() ? `#~ ${text}` : text;
}

function printComments(entry: PoEntry, field: Field): string[] {
  const comment = (mark: string, texts: readonly string[]): string[] =>
    texts.map((text) => `${mark} ${text}`.trimEnd());
  switch (field) {
    case 'comments':
      return comment('#', entry.comments);
    case 'extracted':
      return comment('#.', entry.extracted);
    case 'references':
      return comment('#:', fillLines(entry.references));
    case 'flags':
      return comment('#,', entry.flags.length ? [entry.flags.join(', ')] : []);
    default:
      return comment('#|', entry.previous);
  }
}

function fillLines(words: readonly string[]): string[] {
  const lines: string[] = [];
  for (const word of words) {
    const last = lines.at(-1);
    if (last && `#: ${last} ${word}`.length <= WIDTH) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines;
}

/** The compiler writes only whole files, so it is given one with this entry alone. */
function printStrings(entry: PoEntry, { wraps }: Style): Line[] {
  const { msgctxt, msgid, msgidPlural, msgstr } = entry;
  const only = { msgctxt, msgid, msgid_plural: msgidPlural, msgstr: [...msgstr] };
  const table = { charset: 'utf-8', headers: {}, translations: { any: { only } } };
  const text = po.compile(table, { foldLength: wraps ? WIDTH : 0 }).toString();
  return linesOf(text.slice(text.indexOf('\n\n') + 2));
}
