import {
  internalHoldsWork as holdsWork,
  isTranslated,
  sourceMessage,
  targetMessage,
  type Unit,
} from 'ngx-i18n-store/formats';
import { I18nError } from 'ngx-i18n-store/messages';
import { sameWording } from '../merge/wording';
import { entryFault } from './entry-fault';
import { hasChoice, messageToText } from './literal-text';
import { spellingOf } from './plural-spelling';
import { EMPTY_ENTRY, type PoEntry } from './po-entry';
import { printSource, type Style } from './print-entry';
import { EMPTY_FLAG, ORIGIN, type PoCatalogue, type PoUnit } from './read-po';
import { commentLines, sourceOfUnit, type EntrySource, type SourceOptions } from './source-of-unit';

export interface EntryOptions extends SourceOptions {
  readonly path: string;
  readonly language?: string;
  readonly style: Style;
  /** The template, whose entries give the sources. */
  readonly master?: PoCatalogue;
}

/** Makes the entries of one file from units. */
export class EntryWriter {
  /** Two entries have one id if the context of one is the start of the other's msgid. */
  private readonly templates = new Map<string, PoEntry[]>();

  constructor(private readonly options: EntryOptions) {
    for (const { id, [ORIGIN]: origin } of options.master?.units ?? []) {
      if (origin) this.templates.set(id, [...(this.templates.get(id) ?? []), origin.entry]);
    }
  }

  /** @param old The unit of the file whose place it takes. */
  entryOf(unit: PoUnit, old: PoUnit | undefined): PoEntry {
    const { entry: before = EMPTY_ENTRY, unit: read } = old?.[ORIGIN] ?? {};
    const source = this.sourceOf(unit, old);
    const isReworded =
      !!read && (source.msgid !== before.msgid || source.msgidPlural !== before.msgidPlural);
    const isSameText =
      !!read && targetMessage(unit) === targetMessage(read) && holdsWork(unit) === holdsWork(read);
    const isSameShape = (source.msgidPlural === undefined) === (before.msgidPlural === undefined);
    const losesForms =
      isSameText && before.msgidPlural !== undefined && !isSameShape && holdsWork(unit);
    const hasTemplate = this.templates.has(unit.id);
    // As one ICU message, a plural with a form still to do would look finished.
    if (losesForms && !hasTemplate && !isTranslated(unit)) return before;
    if (losesForms && hasTemplate && !(isTranslated(unit) && hasChoice(source.msgid))) {
      return asSingular(before, source, this.options.style);
    }
    const msgstr =
      isSameText && isSameShape ? this.withAllForms(before) : this.msgstrOf(unit, source);
    const flags = mergedFlags(before.flags, source.flags);

    // gettext doubts a translation after any change, also of white space or of a param's name.
    const isOverlooked =
      isReworded &&
      isSameText &&
      sameWording(read.source, unit.source) &&
      sourceMessage(read) !== sourceMessage(unit);
    const wasFuzzy = before.flags.includes('fuzzy');
    const isInDoubt = unit.state === read?.state ? wasFuzzy : unit.state === 'needs-review';
    const breaksNewFormat =
      isSameText && !!entryFault({ ...before, flags }, undefined) && !entryFault(before, undefined);
    const isFuzzy = msgstr.some(Boolean)
      ? isInDoubt || isOverlooked || breaksNewFormat
      : wasFuzzy && isSameText;

    let { previous } = before;
    if (!isSameText || (wasFuzzy && !isFuzzy)) previous = [];
    else if (isReworded && isFuzzy && !previous.length)
      previous = printSource(before, this.options.style);
    const ownNotes = unit.notes !== read?.notes && !hasTemplate;
    return {
      ...source,
      comments: ownNotes ? (unit.notes ?? []).flatMap(commentLines) : before.comments,
      flags: withFlag(withFlag(flags, 'fuzzy', isFuzzy), EMPTY_FLAG, targetMessage(unit) === ''),
      previous,
      msgstr,
    };
  }

  /** Why a unit's target does not fit the entry that the template has for it. */
  faultOf(unit: Unit, { mayMergeForms }: { readonly mayMergeForms: boolean }): string | undefined {
    const { plurals, isKeyed } = this.options;
    const template = this.templateOf(unit);
    const message = targetMessage(unit);
    if (!template || !message) return undefined;
    if (template.msgidPlural === undefined)
      return entryFault({ ...template, msgstr: [message] }, 1);
    const msgstr = plurals.toForms(message, spellingOf(template, isKeyed));
    if (!msgstr) return NO_FORMS;
    const lost = plurals.lostNumber(message, mayMergeForms ? 'exact' : 'all');
    if (lost === undefined) return entryFault({ ...template, msgstr }, plurals.rule.count);
    return `It has a text of its own for ${lost}, and the file's Plural-Forms has no form for that.`;
  }

  /** A plural with as many forms as the file's rule has, if that drops no text. */
  private withAllForms({ msgidPlural, msgstr }: PoEntry): readonly string[] {
    const { language, plurals } = this.options;
    const { count } = plurals.rule;
    if (!language || msgidPlural === undefined || !msgstr.some(Boolean)) return msgstr;
    return msgstr.slice(count).some(Boolean)
      ? msgstr
      : Array.from({ length: count }, (_, index) => msgstr[index] ?? '');
  }

  private sourceOf(unit: PoUnit, old: PoUnit | undefined): EntrySource {
    const unused = this.options.master && old?.[ORIGIN]?.entry;
    return this.templateOf(unit) ?? unused ?? sourceOfUnit(unit, old, this.options);
  }

  private templateOf({ id, meaning }: Unit): PoEntry | undefined {
    const namesakes = this.templates.get(id);
    return namesakes?.find(({ msgctxt }) => msgctxt === meaning) ?? namesakes?.[0];
  }

  private msgstrOf(unit: Unit, source: EntrySource): string[] {
    const { plurals, isKeyed, path } = this.options;
    const message = holdsWork(unit)
      ? targetMessage({ ...unit, target: [...(unit.target ?? [])], state: 'translated' })
      : '';
    const fail = (problem: string): I18nError =>
      new I18nError('unwritable-text', `${path}: "${unit.id}" cannot be written. ${problem}`);
    // gettext ends a text with the first, and a context with the second.
    const texts = [source.msgctxt, source.msgid, source.msgidPlural, message].join('');
    if (texts.includes('\0') || texts.includes('\x04')) {
      throw fail('Take the character U+0000 or U+0004 out of it.');
    }
    if (source.msgidPlural === undefined) return [messageToText(message ?? '', isKeyed)];
    const forms = plurals.toForms(
      message ?? '',
      spellingOf({ ...EMPTY_ENTRY, ...source }, isKeyed),
    );
    if (!forms) throw fail(NO_FORMS);
    return forms;
  }
}

const NO_FORMS =
  "Its entry is a plural of gettext's, which holds one plain plural, with the number spelt as in the source.";

/** A plural whose message is one no longer keeps its first form, and the others as comments. */
function asSingular(before: PoEntry, source: EntrySource, style: Style): PoEntry {
  const [first = '', ...others] = before.msgstr;
  const comments = others.filter(Boolean).flatMap((form) => commentLines(`Plural form: ${form}`));
  return {
    ...source,
    comments: [...before.comments, ...comments],
    flags: withFlag(mergedFlags(before.flags, source.flags), 'fuzzy', true),
    previous: printSource(before, style),
    msgstr: [first],
  };
}

/** The template says what format a text is in. Other flags, such as Weblate's, stay where they are. */
function mergedFlags(own: readonly string[], source: readonly string[]): string[] {
  const kept = own.filter((flag) => source.includes(flag) || !flag.endsWith('-format'));
  return [...new Set([...kept, ...source])];
}

function withFlag(flags: string[], flag: string, isSet: boolean): string[] {
  if (flags.includes(flag) === isSet) return flags;
  return isSet ? [flag, ...flags] : flags.filter((each) => each !== flag);
}
