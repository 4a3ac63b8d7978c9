import { sourceMessage, targetMessage, type Unit, type UnitLocation } from 'ngx-i18n-store/formats';
import type { GettextPlurals } from './gettext-plurals';
import { hasChoice, messageToText } from './literal-text';
import { printPlural, readPlural } from './plural-branches';
import { pluralNote } from './plural-spelling';
import type { PoEntry } from './po-entry';
import { MEANING, ORIGIN, type PoUnit } from './read-po';

/** Has Weblate check a message as ICU. gettext passes over a flag that it does not know. */
const ICU_FLAG = 'icu-message-format';

/** The part of an entry that a template gives. */
export type EntrySource = Omit<PoEntry, 'comments' | 'previous' | 'msgstr'>;

export interface SourceOptions {
  readonly isKeyed: boolean;
  readonly plurals: GettextPlurals;
  /** The ids whose plural has to stay one ICU message, because it has to in another language. */
  readonly wholePlurals?: ReadonlySet<string>;
}

/** The singular and plural of gettext, if a source says just that much. */
export function sourceForms(
  message: string,
): { variable: string; one: string; other: string } | undefined {
  const plural = readPlural(message);
  if (!plural || printPlural(plural) !== message) return undefined;
  const { variable, branches } = plural;
  const [one, other] = branches.values();
  return [...branches.keys()].join() === 'one,other' && one && other
    ? { variable, one, other }
    : undefined;
}

/** What an entry says of a unit's source, where there is no template to say it. */
export function sourceOfUnit(
  unit: PoUnit,
  old: PoUnit | undefined,
  options: SourceOptions,
): EntrySource {
  const { entry, unit: read } = old?.[ORIGIN] ?? {};
  // In a file of gettext's own kind, the program looks its text up by the msgid.
  if (entry && !options.isKeyed) return entry;

  const { id, meaning, description, locations = [] } = unit;
  const message = sourceMessage(unit) ?? '';
  const forms = splitForms(unit, message, options);
  const text = forms?.one ?? messageToText(message, options.isKeyed);
  const names = options.isKeyed
    ? { msgctxt: id === text ? undefined : id, msgid: text }
    : plainNames(id, text);
  const isKey = names.msgid !== text;
  const plural = isKey ? undefined : forms;

  const extracted = [
    isKey && message,
    meaning && MEANING + meaning,
    description,
    plural && pluralNote(plural.variable),
  ];
  const flags = entry?.flags.filter((flag) => flag !== ICU_FLAG) ?? [];
  const isIcu = !plural && hasChoice(message);
  return {
    ...names,
    msgidPlural: plural?.other,
    extracted: extracted.flatMap((comment) => (comment ? commentLines(comment) : [])),
    references:
      entry && locations === read?.locations ? entry.references : locations.map(referenceOf),
    flags: isIcu ? [...flags, ICU_FLAG] : flags,
  };
}

export function commentLines(comment: string): string[] {
  return comment.split(/\r\n?|\n/).map((line) => line.trim());
}

function splitForms(
  unit: Unit,
  message: string,
  { plurals, wholePlurals }: SourceOptions,
): ReturnType<typeof sourceForms> {
  const forms = wholePlurals?.has(unit.id) ? undefined : sourceForms(message);
  const target = forms && targetMessage(unit);
  return !forms || (target && !plurals.exactForms(target, forms.variable)) ? undefined : forms;
}

/** A key that is not its own source text becomes the msgid, as in a monolingual file. */
function plainNames(id: string, text: string): Pick<PoEntry, 'msgctxt' | 'msgid'> {
  if (!text || !id.endsWith(`|${text}`)) return { msgctxt: undefined, msgid: id };
  return { msgctxt: id.slice(0, -text.length - 1), msgid: text };
}

function referenceOf({ file, line }: UnitLocation): string {
  const name = /\s/.test(file) ? `\u2068${file.replace(/\s/g, ' ')}\u2069` : file;
  return line ? `${name}:${line}` : name;
}
