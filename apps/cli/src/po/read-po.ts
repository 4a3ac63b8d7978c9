import {
  internalJoinSegments as joinSegments,
  messageToContent,
  type Catalogue,
  type Content,
  type Unit,
  type UnitLocation,
} from 'ngx-i18n-store/formats';
import { I18nError } from 'ngx-i18n-store/messages';
import { languageInName } from '../languages/language-in-name';
import { isTag } from '../languages/language-tag';
import { entryFault } from './entry-fault';
import { GettextPlurals } from './gettext-plurals';
import { isTemplateName } from './is-po';
import { textToMessage } from './literal-text';
import { printPlural } from './plural-branches';
import { parsePluralRule, usualPluralRule, type PluralRule } from './plural-rule';
import { isPluralNote, spellingOf } from './plural-spelling';
import { parsePo, type PoDocument } from './po-document';
import type { StoredEntry } from './po-entry';
import { headerValue, KEYED, STAMP, tagOfLocale } from './po-header';

export const MEANING = 'Meaning: ';
/** To gettext an empty `msgstr` is no translation. With this flag, it is one that shows nothing. */
export const EMPTY_FLAG = 'empty-on-purpose';

/** Copies of a unit keep this, and so the writer finds the entry that each was read from. */
export const ORIGIN = Symbol('PO entry');

export interface PoUnit extends Unit {
  readonly [ORIGIN]?: { readonly entry: StoredEntry; readonly unit: Unit };
}

export interface PoCatalogue extends Catalogue {
  readonly format: 'po';
  readonly units: readonly PoUnit[];
  /** The entries after `#~`, which come back to life when their message does. */
  readonly obsolete: readonly PoUnit[];
  /** Whether an entry's context is its key. Otherwise the key is its `msgid`, as in gettext. */
  readonly isKeyed: boolean;
  readonly stamp?: string;
  readonly document: PoDocument;
  /** Absent if the header has no rule, and the file no translated plural. */
  readonly plurals?: GettextPlurals;
  /** Why `msgfmt --check` would refuse one of its units. That passes over what is fuzzy. */
  faultOf(unit: PoUnit): string | undefined;
}

/** @param isKey Tells a file whose contexts are keys, if a tool has dropped the header that says so. */
export function readPo(path: string, text: string, isKey?: (name: string) => boolean): PoCatalogue {
  const document = parsePo(path, text);
  const { header } = document;
  const entries = document.entries.filter((entry) => entry.msgid || entry.msgctxt);
  const isKeyed =
    headerValue(header, KEYED.name) === KEYED.value ||
    entries.filter(({ msgctxt }) => msgctxt && isKey?.(msgctxt)).length > entries.length / 2;
  const languageOf = (name: string): string | undefined => {
    const value = headerValue(header, name);
    return value && value !== 'LANGUAGE' && value !== 'LL' ? tagOfLocale(value) : undefined;
  };
  const targetLanguage = isTemplateName(path) ? undefined : languageOf('Language');
  const language = [targetLanguage, languageInName(path)].find((tag) => tag && isTag(tag)) ?? 'en';
  const rule = ruleOf(path, document, language);
  const plurals = rule && new GettextPlurals(rule, language);
  const unitsOf = (isObsolete: boolean): PoUnit[] =>
    entries
      .filter((entry) => entry.isObsolete === isObsolete)
      .map((entry) => {
        const unit = unitOf(entry, isKeyed, plurals);
        return { ...unit, [ORIGIN]: { entry, unit } };
      });
  return {
    format: 'po',
    sourceLanguage: languageOf('X-Source-Language'),
    targetLanguage,
    units: unitsOf(false),
    obsolete: unitsOf(true),
    isKeyed,
    stamp: headerValue(header, STAMP),
    document,
    plurals,
    faultOf({ [ORIGIN]: origin, state }) {
      return origin && state !== 'needs-review' ? entryFault(origin.entry, rule?.count) : undefined;
    },
  };
}

function ruleOf(
  path: string,
  { header, entries }: PoDocument,
  language: string,
): PluralRule | undefined {
  const declared = headerValue(header, 'Plural-Forms');
  const rule = declared && parsePluralRule(declared);
  const sample = entries.find(
    ({ msgidPlural, msgstr, isObsolete }) => msgidPlural && !isObsolete && msgstr.some(Boolean),
  );
  if (rule || !sample) return rule || undefined;

  const usual = usualPluralRule(language);
  const count = sample.msgstr.length;
  const guess = parsePluralRule(usual.header.replace(/\d+/, `${count}`));
  const isMissing = !declared || declared.includes('EXPRESSION');
  if (isMissing && guess && count <= usual.count) return guess;
  const cause = isMissing
    ? 'The header has no Plural-Forms'
    : "The header's Plural-Forms is broken";
  const problem = `${path}:${sample.line}:1: ${cause}, so the forms of this plural cannot be told apart. For "${language}", it could be: ${usual.header}`;
  throw new I18nError('invalid-catalogue', problem);
}

function unitOf(entry: StoredEntry, isKeyed: boolean, plurals: GettextPlurals | undefined): Unit {
  const { msgctxt, msgid, msgidPlural, msgstr, extracted, comments } = entry;
  const spelling = msgidPlural === undefined ? undefined : spellingOf(entry, isKeyed);
  const forms = new Map([
    ['one', msgid],
    ['other', msgidPlural ?? ''],
  ]);
  if (spelling) for (const [selector, form] of forms) forms.set(selector, spelling.toBranch(form));
  const source = messageToContent(
    spelling
      ? printPlural({ variable: spelling.variable, branches: forms })
      : textToMessage(msgid, isKeyed),
  );
  const message = spelling
    ? plurals?.toMessage(msgstr, spelling)
    : textToMessage(msgstr[0] ?? '', isKeyed);
  const isWritten = msgstr.some(Boolean) || (!spelling && entry.flags.includes(EMPTY_FLAG));
  const target = message !== undefined && isWritten ? messageToContent(message, source) : undefined;
  const isUnfinished = target && spelling && !plurals?.isComplete(msgstr);

  const meaning = extracted.find((line) => isKeyed && line.startsWith(MEANING));
  const description = extracted.filter((line) => line !== meaning && !isPluralNote(line));
  return {
    id: isKeyed ? msgctxt || msgid : [msgctxt, msgid].filter(Boolean).join('|'),
    source,
    ...(isUnfinished ? unfinished(target) : { target, state: stateOf(entry, target) }),
    meaning: isKeyed ? meaning?.slice(MEANING.length) : msgctxt,
    description: description.join('\n') || undefined,
    notes: comments.length ? [comments.join('\n')] : undefined,
    locations: entry.references.map(locationOf),
    line: entry.line,
  };
}

function stateOf({ flags }: StoredEntry, target: Content | undefined): Unit['state'] {
  if (!target) return 'new';
  return flags.includes('fuzzy') ? 'needs-review' : 'translated';
}

/** A plural with a form still to do is like a unit with a segment still to do. */
function unfinished(target: Content): Pick<Unit, 'target' | 'state'> {
  return joinSegments({ target }, [{ target: ['done'], state: 'translated' }, {}]);
}

function locationOf(reference: string): UnitLocation {
  const [, file = reference, line] = /^(.+):(\d+)$/.exec(reference) ?? [];
  return { file: file.replace(/[\u2068\u2069]/g, ''), line: line ? Number(line) : undefined };
}
