import type { Findings, Spelling } from '../code/findings';
import type { KeyValue, Literal } from '../code/key-values';
import type { ScopeAliases } from '../code/scope-aliases';
import type { SourceEdits } from '../code/source-edits';
import type { TextFile } from '../files/text-file';
import { foreignCalls, isPrefix, looseStrings, otherReads, type Unfollowed } from './loose-ends';
import type { Renaming } from './renaming';

export interface CodeContext {
  readonly renaming: Renaming;
  readonly findings: Findings;
  readonly aliases: ScopeAliases;
  /** Every key and branch that is renamed, under its old name. */
  readonly old: ReadonlySet<string>;
  /** The scripts, the templates and the tests. */
  readonly files: ReadonlyMap<string, TextFile>;
  readonly edits: SourceEdits;
}

interface Use extends Spelling {
  /** What it is to spell, or `undefined` if it cannot name the new key. */
  readonly wanted: string | undefined;
}

/** New texts for some literals, by `idOf`. */
type Rewrites = ReadonlyMap<string, string>;

/** Changes the strings that spell the old name, where every key that they go into comes out right. */
export function renameInCode(context: CodeContext): { changed: number; unfollowed: Unfollowed[] } {
  const { findings, renaming, files, edits } = context;
  const uses = findings.spellings.map((use): Use => ({ ...use, wanted: wantedBy(use, context) }));
  const usesOf = new Map<string, Use[]>();
  const literals = new Map<string, Literal>();
  for (const use of uses) {
    for (const literal of use.value.literals ?? []) {
      literals.set(idOf(literal), literal);
      usesOf.set(idOf(literal), [...(usesOf.get(idOf(literal)) ?? []), use]);
    }
  }
  const startOf = ({ file, start, end, text }: Literal): number => {
    const index = files.get(file)?.text.slice(start, end).indexOf(text) ?? -1;
    return index < 0 ? -1 : start + index;
  };
  // A plain word in a constant may also be a value that the program compares.
  const isEditable = (literal: Literal | undefined): boolean =>
    !!literal &&
    startOf(literal) >= 0 &&
    (!literal.isShared || /[._]/.test(literal.text) || /[A-Z]{2}/.test(literal.text));

  let rewrites: Rewrites = new Map();
  const unfollowed: Unfollowed[] = [];
  for (const use of uses) {
    const { file, line, expression, value, wanted } = use;
    if (value.open && wanted === value.text && renaming.from.startsWith(value.text))
      unfollowed.push({
        file,
        line,
        expression,
        isCertain: false,
        reason: 'Its key is known only at run time.',
      });
    if (respelt(value, rewrites) === wanted) continue;
    const found = candidates(use, usesOf, files)
      .filter((own) => [...own.keys()].every((id) => isEditable(literals.get(id))))
      .map((own) => ({ own, all: new Map([...rewrites, ...own]) }))
      .find(({ own, all }) =>
        [...own.keys()]
          .flatMap((id) => usesOf.get(id) ?? [])
          .every((each) => respelt(each.value, all) === each.wanted),
      );
    if (found) rewrites = found.all;
    else {
      const reason = `It gives "${value.text}${value.open ? '…' : ''}" in a way that cannot be changed for that key alone.`;
      unfollowed.push({ file, line, expression, isCertain: true, reason });
    }
  }

  for (const [id, text] of rewrites) {
    const literal = literals.get(id) as Literal;
    const start = startOf(literal);
    // A prefix that has become empty goes, with its quotes.
    const span = text ? { start, end: start + literal.text.length } : literal;
    edits.of(files.get(literal.file) as TextFile).replace(span, text);
  }
  if (renaming.from !== renaming.to)
    unfollowed.push(...looseStrings(renaming.from, context.old, [...literals.values()], files));
  for (const [id, literal] of literals) {
    if (literal.isShared && rewrites.has(id))
      unfollowed.push(...otherReads(literal, usesOf.get(id) ?? [], files));
    if (renaming.from.startsWith(`${literal.text}.`))
      unfollowed.push(...foreignCalls(literal, files));
  }
  return { changed: rewrites.size, unfollowed };
}

function wantedBy(
  { value: { text, open }, scope }: Spelling,
  { renaming, aliases, old }: CodeContext,
): string | undefined {
  const isRenamed = (key: string): boolean =>
    open ? key.startsWith(`${renaming.from}.`) : old.has(key);
  const key = aliases.spellings(text, scope).find(isRenamed);
  if (key === undefined || key === text)
    return open && key === undefined ? text : renaming.of(text);
  // Transloco spells a scope's keys with an alias, or with nothing, before the same ending.
  const [own, real] = [text.split('.'), key.split('.')];
  while (own.length && own.at(-1) === real.at(-1)) [own, real].forEach((parts) => parts.pop());
  const start = real.map((part) => `${part}.`).join('');
  const renamed = renaming.of(key);
  if (renamed.startsWith(start)) return [...own, renamed.slice(start.length)].join('.');
  return own.length ? renamed : undefined;
}

/** The ways to make a use spell its new key: by one literal, or by a shorter prefix for all that share it. */
function candidates(
  { value, wanted }: Use,
  usesOf: ReadonlyMap<string, readonly Use[]>,
  files: CodeContext['files'],
): Rewrites[] {
  const literals = value.literals ?? [];
  if (wanted === undefined) return [];
  const single = literals.toReversed().flatMap((literal) => {
    const [before, after] = [
      value.text.slice(0, literal.offset),
      value.text.slice(literal.offset + literal.text.length),
    ];
    const fits =
      wanted.startsWith(before) &&
      wanted.endsWith(after) &&
      wanted.length > before.length + after.length;
    return fits
      ? [new Map([[idOf(literal), wanted.slice(before.length, wanted.length - after.length)]])]
      : [];
  });

  const [prefix, second] = literals;
  if (!prefix || prefix.offset || second?.offset !== prefix.text.length + 1) return single;
  const sharers = usesOf.get(idOf(prefix)) ?? [];
  const parts = prefix.text.split('.');
  const isCommon = (): boolean =>
    sharers.every((each) => each.wanted?.startsWith(`${parts.join('.')}.`));
  while (parts.length && !isCommon()) parts.pop();
  // A call that is not known would keep a key for the longer prefix.
  if ((!parts.length && !isPrefix(prefix, files)) || foreignCalls(prefix, files).length)
    return single;
  const start = parts.map((part) => `${part}.`).join('');
  const shortened = new Map([[idOf(prefix), parts.join('.')]]);
  for (const { value: own, wanted: key = '' } of sharers) {
    const local = own.literals?.[1];
    const after = local ? own.text.length - local.offset - local.text.length : 0;
    if (local) shortened.set(idOf(local), key.slice(start.length, key.length - after));
  }
  return [...single, shortened];
}

function respelt({ text, literals = [] }: KeyValue, rewrites: Rewrites): string {
  return literals.reduceRight((spelt, literal) => {
    const now = rewrites.get(idOf(literal)) ?? literal.text;
    // With no prefix there is no dot after it either.
    const end = literal.offset + literal.text.length + (now ? 0 : 1);
    return spelt.slice(0, literal.offset) + now + spelt.slice(end);
  }, text);
}

function idOf({ file, start }: Literal): string {
  return `${file}:${start}`;
}
