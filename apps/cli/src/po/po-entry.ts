/** One entry of a PO file, as gettext sees it. */
export interface PoEntry {
  /** The translator's, after `#`. */
  readonly comments: readonly string[];
  /** The developer's, after `#.`. */
  readonly extracted: readonly string[];
  readonly references: readonly string[];
  readonly flags: readonly string[];
  /** The lines after `#|`, with the source that a fuzzy translation was made for. */
  readonly previous: readonly string[];
  readonly msgctxt?: string;
  readonly msgid: string;
  readonly msgidPlural?: string;
  /** One text, or one for each plural form. */
  readonly msgstr: readonly string[];
}

export type Field = keyof PoEntry;

/** An entry as it stands in a file. */
export interface StoredEntry extends PoEntry {
  readonly isObsolete: boolean;
  readonly line: number;
  /** The empty lines before it. */
  readonly lead: string;
  readonly text: string;
}

export const EMPTY_ENTRY: PoEntry = {
  comments: [],
  extracted: [],
  references: [],
  flags: [],
  previous: [],
  msgid: '',
  msgstr: [''],
};

const COMMENT_FIELDS: Readonly<Record<string, Field>> = {
  '.': 'extracted',
  ':': 'references',
  ',': 'flags',
  '|': 'previous',
};

/** A line as it would be in an entry that is not obsolete. */
export function withoutObsoleteMark(line: string): string {
  return line.replace(/^\s*#~\|/, '#|').replace(/^\s*#~[ \t]*(?=msg(?:ctxt|id|str)|["#])/, '');
}

/** The field that a line starts, or `undefined` for an empty line or a string that goes on. */
export function fieldOf(line: string): Field | undefined {
  const [, mark, keyword] = /^\s*(?:#(.?)|(msgctxt|msgid_plural|msgid|msgstr))/.exec(line) ?? [];
  if (mark !== undefined) return COMMENT_FIELDS[mark] ?? 'comments';
  return keyword === 'msgid_plural' ? 'msgidPlural' : (keyword as Field | undefined);
}

/** What gettext tells two entries apart by. */
export function identityOf({ msgctxt = '', msgid }: PoEntry): string {
  return `${msgctxt}\x04${msgid}`;
}
