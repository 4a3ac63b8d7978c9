import {
  parseMessage,
  type BuiltInSyntax,
  type I18nError,
  type MessageArgument,
  type MessagePart,
} from 'ngx-i18n-store/messages';
import { messageArguments } from '../dictionaries/message-arguments';
import { pluralForms, ruleType } from '../languages/plural-forms';
import type { Finding } from './problem';

/** Elements that need no end tag, or are often left without one. */
const LONE_ELEMENT = /^(?:[abipu]|em|strong|span|div|li|hr|img|input|wbr)$/i;

export interface MessageContext {
  readonly language: string;
  readonly syntax: BuiltInSyntax;
  /** The message that this one translates. */
  readonly source?: string;
  /** Whether it comes from a catalogue in which braces are text, and so is quoted on purpose. */
  readonly isLiteral?: boolean;
  /** Whether it may do without some of the source's params and tags. */
  readonly mayOmit?: boolean;
  /** Whether `{{ name }}` refers to another message, and so is no param. */
  isKey?(name: string): boolean;
}

/** What is wrong with one message, on its own and beside its source. */
export function checkMessage(message: string, context: MessageContext): Finding[] {
  const { syntax, source, language } = context;
  const mend = (text: string): string => (context.isLiteral ? text : mendApostrophes(text, syntax));
  const mended = mend(message);
  const findings: Finding[] = [];
  if (mended !== message) {
    const cause = 'ICU reads an apostrophe before a placeholder as the start of a quotation.';
    findings.push(['apostrophe', `${cause} Write: ${mended}`]);
  }
  try {
    parseMessage(message, syntax);
  } catch (error) {
    return [...findings, ['invalid-message', (error as I18nError).message]];
  }

  const parts = tryParse(mended, syntax) ?? [];
  for (const plural of messageArguments(parts)) findings.push(...checkPlural(plural, language));
  const original = source === undefined ? source : tryParse(mend(source), syntax);
  if (original) {
    findings.push(...compareParams(parts, original, context));
    const [own, expected] = [tagsOf(message, source), tagsOf(source ?? '', message)];
    if (!context.mayOmit) findings.push(...compare('tag-mismatch', own, expected));
  }
  return findings;
}

/** The message with each apostrophe doubled that would hide a placeholder or a tag. */
export function mendApostrophes(message: string, syntax: BuiltInSyntax): string {
  if (!/'[{<#]/.test(message)) return message;
  const lone = (pattern: string): RegExp => new RegExp(pattern.replace('@', "(?<!')'(?!')"), 'gu');
  const mended = message
    .replace(
      lone(String.raw`(?<!'[{}#<>]+)@(?=\{\s*[\p{L}\p{N}_]+\s*[,}]|</?\p{L}|#(?!#*'))`),
      "''",
    )
    .replace(lone(String.raw`(?<=''\{[^{}]*\}|''<[^']*>)@`), "''");
  // Only where ICU's quoting applies does a doubled apostrophe stand for one.
  const probe = tryParse(`'' ${mended}`, syntax)?.[0];
  if (typeof probe !== 'string' || !probe.startsWith("' ")) return message;
  const meaning = (text: string): string =>
    JSON.stringify(tryParse(text, syntax), (key, value) =>
      key === 'raw' ? undefined : value instanceof Map ? [...value] : value,
    );
  return meaning(mended) === meaning(message) ? message : mended;
}

function tryParse(message: string, syntax: BuiltInSyntax): MessagePart[] | undefined {
  try {
    return parseMessage(message, syntax);
  } catch {
    return undefined;
  }
}

function compareParams(
  parts: MessagePart[],
  source: MessagePart[],
  { isKey, mayOmit }: MessageContext,
): Finding[] {
  const paramsOf = (of: MessagePart[]): MessageArgument[] =>
    messageArguments(of).filter(({ name, type }) => name && !(type === '{{' && isKey?.(name)));
  const names = (params: MessageArgument[]): Set<string> => new Set(params.map((p) => p.name));
  const own = names(paramsOf(parts));
  // A language may have no need to choose by a param that the source never prints.
  const isPrinted = ({ branches }: MessageArgument): boolean =>
    !branches || [...branches.values()].flat().some((p) => typeof p !== 'string' && p.type === '#');
  const expected = paramsOf(source).filter(
    (param) => own.has(param.name) || (isPrinted(param) && !mayOmit),
  );
  return compare('param-mismatch', own, names(expected));
}

/** `<your name>` is text, unless it has an attribute or an end here or in the `other` message. */
function tagsOf(message: string, other = ''): Set<string> {
  const isTag = ([tag, name = '']: RegExpExecArray): boolean =>
    /^<\/|=|\/>$/.test(tag) || LONE_ELEMENT.test(name) || (message + other).includes(`</${name}`);
  const tags = [...message.matchAll(/<(\/?[a-z][\w:-]*)(?:\s[^<>]*)?\/?>/gi)].filter(isTag);
  // Where a line breaks is the translator's choice.
  return new Set(tags.map(([, name]) => `<${name}>`).filter((tag) => !/^<\/?br>$/i.test(tag)));
}

function compare(rule: Finding[0], own: Set<string>, expected: Set<string>): Finding[] {
  const lacking = [...expected].filter((name) => !own.has(name)).join(', ');
  const extra = [...own].filter((name) => !expected.has(name)).join(', ');
  const sentences = [
    lacking && `It lacks ${lacking}, which the source has.`,
    extra && `It has ${extra}, which the source lacks.`,
  ].filter(Boolean);
  return sentences.length ? [[rule, sentences.join(' ')]] : [];
}

function checkPlural(plural: MessageArgument, language: string): Finding[] {
  const { type, branches, name, offset = 0 } = plural;
  if (!branches || type === 'select') return [];
  const forms = pluralForms(language, ruleType(type));
  const lacking = [...forms].flatMap(([form, numbers]) => {
    const example = numbers.find((number) => !branches.has(`=${number + offset}`));
    return branches.has(form) || example === undefined ? [] : `"${form}" (as for ${example})`;
  });
  const unused = [...branches.keys()].filter((form) => !form.startsWith('=') && !forms.has(form));
  const findings: Finding[] = [];
  if (lacking.length) {
    findings.push(['plural-forms', `For ${name}, ${language} also needs ${lacking.join(', ')}.`]);
  }
  if (unused.length) {
    findings.push([
      'plural-forms',
      `For ${name}, ${language} never uses "${unused.join('", "')}".`,
    ]);
  }
  return findings;
}
