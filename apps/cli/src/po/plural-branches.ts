import {
  internalPiecesToParts as piecesToParts,
  internalScanContent as scanContent,
} from 'ngx-i18n-store/formats';
import { pluralForms, pluralRules } from '../languages/plural-forms';

/** A message that chooses by one number. Each branch is a whole sentence, in ICU's spelling. */
export interface Plural {
  readonly variable: string;
  readonly branches: ReadonlyMap<string, string>;
}

export function printPlural({ variable, branches }: Plural): string {
  const printed = [...branches].map(([selector, text]) => ` ${selector} {${text}}`);
  return `{${variable}, plural,${printed.join('')}}`;
}

/** Gives `undefined` for a message that has no plural, or more to it than gettext can say. */
export function readPlural(message: string): Plural | undefined {
  if (!message.includes('plural')) return undefined;
  const pieces = scanContent([message]);
  const [choice, ...others] = pieces.filter((piece) => piece.kind === 'choice');
  if (choice?.type !== 'plural' || others.length) return undefined;
  const at = pieces.indexOf(choice);
  const [before, after] = [pieces.slice(0, at), pieces.slice(at + 1)].map((part) =>
    piecesToParts(part).join(''),
  );
  const isSimple = choice.branches.every(
    (branch) =>
      /^=?\w+$/.test(branch.selector) && branch.pieces.every(({ kind }) => kind !== 'choice'),
  );
  const branches = new Map(
    choice.branches.map((branch) => [
      branch.selector,
      before + piecesToParts(branch.pieces).join('') + after,
    ]),
  );
  const isSound = isSimple && branches.has('other') && !`${before}${after}`.includes('#');
  return isSound ? { variable: choice.name, branches } : undefined;
}

/** The branch that a number shows. */
export function branchFor({ branches }: Plural, number: number, rules: Intl.PluralRules): string {
  return (
    branches.get(`=${number}`) ?? branches.get(rules.select(number)) ?? branches.get('other') ?? ''
  );
}

/**
 * Whether a plural from a PO file says nothing that the current message does not. The file may have
 * no form for fractions, and what stands in for that must not replace the one that the project has.
 */
export function saysNothingNew(message: string, current: string, language: string): boolean {
  const [own, known] = [readPlural(message), readPlural(current)];
  if (!own || own.variable !== known?.variable) return false;
  const rules = pluralRules(language);
  const numbers = [...pluralForms(language).values()].flat();
  const shown = new Set(numbers.map((number) => branchFor(own, number, rules)));
  return (
    [...own.branches.values()].every((text) => shown.has(text)) &&
    numbers.every((number) => branchFor(own, number, rules) === branchFor(known, number, rules))
  );
}
