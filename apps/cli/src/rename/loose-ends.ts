import type { Place } from '../code/findings';
import type { Literal } from '../code/key-values';
import type { TextFile } from '../files/text-file';
import { lineAt } from '../text/template-text';

type Files = ReadonlyMap<string, TextFile>;

/** A place that may still use the old name. */
export interface Unfollowed extends Place {
  readonly expression: string;
  readonly reason: string;
  /** Whether it is known to use the old name, and so shows a raw key until it is mended. */
  readonly isCertain: boolean;
}

/** The strings that spell an old name where nothing shows that it is a key, as in a list of menu items. */
export function looseStrings(
  from: string,
  old: ReadonlySet<string>,
  known: readonly Literal[],
  files: Files,
): Unfollowed[] {
  return [...files.values()].flatMap(({ path, text }) => {
    if (!text.includes(from)) return [];
    const own = known.filter(({ file }) => file === path);
    return [...text.matchAll(/(?<=['"`])[^\s'"`]+?(?=['"`]|\$\{)/g)]
      .filter(({ 0: name }) => old.has(name) || (name.endsWith('.') && old.has(name.slice(0, -1))))
      .filter(({ index }) => !own.some(({ start, end }) => start <= index && index < end))
      .map(({ 0: name, index }) => ({
        file: path,
        line: lineAt(text, index),
        expression: `'${name}'`,
        isCertain: false,
        reason: 'It spells the old name, but may be no key. If it is one, markKey() says so.',
      }));
  });
}

/** The name of the variable or property that a literal is the value of, or of what `before` gives. */
function holderOf({ file, start }: Literal, files: Files, before = ''): string | undefined {
  const code = files.get(file)?.text.slice(Math.max(start - 200, 0), start) ?? '';
  return new RegExp(`([\\w$]+)\\s*(:\\s*string\\s*)?[=:]\\s*${before}$`).exec(code)?.[1];
}

/** Whether a literal is the argument of an `injectTranslate`, which can do without. */
export function isPrefix(literal: Literal, files: Files): boolean {
  return /injectTranslate\(\s*$/.test(files.get(literal.file)?.text.slice(0, literal.start) ?? '');
}

/** Calls such as `child.t('title')`, whose receiver may be the class that has this prefix. */
export function foreignCalls(prefix: Literal, files: Files): Unfollowed[] {
  const name = holderOf(prefix, files, String.raw`injectTranslate\(\s*`);
  if (!name) return [];
  const call = new RegExp(`(?<!\\bthis)[?!]?\\.${name.replaceAll('$', '\\$')}\\([^()]*\\)?`, 'g');
  return [...files.values()].flatMap(({ path, text }) =>
    Array.from(text.matchAll(call), ({ 0: expression, index }) => ({
      file: path,
      line: lineAt(text, index),
      expression,
      isCertain: false,
      reason: `It may be the ${name} of ${prefix.file}, whose keys start with "${prefix.text}".`,
    })),
  );
}

/** The places that name a constant which is changed, in the files that use it as a key, for something else. */
export function otherReads(constant: Literal, uses: readonly Place[], files: Files): Unfollowed[] {
  const name = holderOf(constant, files);
  if (!name) return [];
  const escaped = name.replaceAll('$', '\\$');
  const isProperty = /:\s*$/.test(files.get(constant.file)?.text.slice(0, constant.start) ?? '');
  const read = new RegExp(
    `(?<=${isProperty ? '\\.' : '[.("{\\s]'})${escaped}(?=\\s*[)"},;|])`,
    'g',
  );
  return [...new Set([constant.file, ...uses.map(({ file }) => file)])].flatMap((file) => {
    const text = files.get(file)?.text ?? '';
    const lines = Array.from(
      text.replace(/^import\b[^'"]*/gm, (all) => all.replace(/./g, ' ')).matchAll(read),
      ({ index }) => lineAt(text, index),
    );
    const isExplained = (line: number): boolean =>
      lines.filter((each) => each === line).length <=
      uses.filter((use) => use.file === file && use.line === line).length;
    const reason = 'Its value has become the new key, and here it may serve as something else.';
    return lines
      .filter((line) => !isExplained(line))
      .map((line) => ({ file, line, expression: name, isCertain: false, reason }));
  });
}
