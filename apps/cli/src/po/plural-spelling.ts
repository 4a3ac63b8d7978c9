import { internalJoinTokens as joinTokens, type InternalToken } from 'ngx-i18n-store/formats';
import { parseMessage } from 'ngx-i18n-store/messages';
import { mendApostrophes } from '../check/check-message';
import type { PoEntry } from './po-entry';

const NOTE = /^Plural of \{(\S+)\}; # stands for the number\.$/;
const PARAM = /\{\{\s*[\w.]+\s*\}\}|\{\w+(?::[^{}\s]*)?\}/g;
const PRINTF = /%(?:\d+\$|\((\w+)\))?'?(?:l{0,2}|[zL])([diuns])\b/g;
const COUNT = /(^|_)(count|cnt|n|num|number)($|_)|Count$|^num[A-Z]/;

/** How the forms of an entry stand for the branches of an ICU plural. */
export interface Spelling {
  readonly variable: string;
  toBranch(form: string): string;
  /** Gives `undefined` for a branch that the entry has no way to say. */
  toForm(branch: string): string | undefined;
}

/** The comment on an entry whose forms are ICU's branches as they are. */
export function pluralNote(variable: string): string {
  return `Plural of {${variable}}; # stands for the number.`;
}

export function isPluralNote(comment: string): boolean {
  return NOTE.test(comment);
}

export function icuSpelling(variable: string): Spelling {
  return { variable, toBranch: withApostrophesMended, toForm: (branch) => branch };
}

/** @param isOurs Whether the entry is known to come from a message, even if its note is gone. */
export function spellingOf(
  { extracted, msgid, msgidPlural = '' }: PoEntry,
  isOurs: boolean,
): Spelling {
  const noted = extracted.map((comment) => NOTE.exec(comment)?.[1]).find(Boolean);
  if (noted || (isOurs && msgidPlural.includes('#'))) return icuSpelling(noted ?? 'count');

  const params = [...new Set(msgidPlural.match(PARAM))];
  const printf = numberIn(msgidPlural);
  const counted =
    params.find((param) => COUNT.test(nameOf(param))) ??
    (printf ? undefined : soleNumber(params, msgid));
  // ICU has no `{days:L}`, so that is the number itself, while a plain `{days}` stays a param.
  const number = counted?.includes(':') ? counted : printf;
  const variable = counted ? nameOf(counted) : (/\((\w+)\)/.exec(printf ?? '')?.[1] ?? 'count');
  return {
    variable: variable.includes('.') ? 'count' : variable,
    toBranch: (form) => toBranch(form, number),
    toForm: (branch) => toForm(branch, number ?? counted),
  };
}

function nameOf(param: string): string {
  return param.replace(/:.*|[{}\s]/g, '');
}

/** The one param that has the format of a number, or else that the singular does without. */
function soleNumber(params: readonly string[], singular: string): string | undefined {
  const formatted = params.filter((param) => /:[Ldn]\}$/.test(param));
  const fitting = formatted.length
    ? formatted
    : params.filter((param) => !singular.includes(param));
  return fitting.length === 1 ? fitting[0] : undefined;
}

/** A translator who types `l'#`, or ends a form with an apostrophe, does not mean ICU's quoting. */
function withApostrophesMended(form: string): string {
  if (!form.includes("'")) return form;
  const [start, end] = ['{n, plural, other {', '}}'];
  const mended = (text: string): string =>
    mendApostrophes(start + text + end, 'auto').slice(start.length, -end.length);
  return [form, `${form}'`].map(mended).find((each) => toForm(each, '#') !== undefined) ?? form;
}

/** The placeholder of printf's kind that prints the number, if it is clear which. */
function numberIn(text: string): string | undefined {
  const all = [...text.replaceAll('%%', '').matchAll(PRINTF)];
  const named = all.find(([, name = '']) => COUNT.test(name));
  const whole = all.filter(([, , conversion]) => conversion !== 's');
  return (named ?? (whole.length === 1 ? whole[0] : undefined))?.[0];
}

function toBranch(form: string, number: string | undefined): string {
  const tokens: InternalToken[] = [];
  let done = 0;
  for (const { 0: raw, index } of form.matchAll(
    new RegExp(`%%|${PRINTF.source}|${PARAM.source}`, 'g'),
  )) {
    if (raw.startsWith('%') && raw !== number) continue;
    tokens.push({ kind: 'text', raw: form.slice(done, index) });
    tokens.push({ kind: 'syntax', raw: raw === number ? '#' : raw });
    done = index + raw.length;
  }
  tokens.push({ kind: 'text', raw: form.slice(done) }, { kind: 'syntax', raw: '}' });
  return joinTokens(tokens, true).slice(0, -1);
}

function toForm(branch: string, number: string | undefined): string | undefined {
  try {
    const [plural] = parseMessage(`{n, plural, other {${branch}}}`);
    const parts = (typeof plural === 'object' && plural.branches?.get('other')) || [];
    const texts = parts.map((part) => {
      if (typeof part === 'string') return part;
      return part.type === '#' ? number : part.raw;
    });
    return texts.includes(undefined) ? undefined : texts.join('');
  } catch {
    return undefined;
  }
}
