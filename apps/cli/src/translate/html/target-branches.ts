import type { InternalPiece as Piece } from 'ngx-i18n-store/formats';
import { neededForms, pluralRules, ruleType } from '../../languages/plural-forms';
import type { Job } from '../provider';

export type Choice = Extract<Piece, { kind: 'choice' }>;

/** A branch that the translation is to have, with the part of the source that it is made from. */
export interface Branch {
  /** From the end of the last branch to the opening brace of this one. */
  readonly head: string;
  readonly pieces: readonly Piece[];
  /** A number that takes the branch, by which a service can tell the grammatical form. */
  readonly example?: number;
}

const OFFSET = /^offset:\s*(\d+)\s*/;
/** Polish and Russian have `other` for fractions alone. */
const FRACTION = 1.5;

/** The branches that a choice has in the target language. A plural gets the forms of that language. */
export function targetBranches(choice: Choice, { sourceLanguage, language }: Job): Branch[] {
  if (choice.type === 'select') return choice.branches;
  const [offsetText = '', digits = 0] = OFFSET.exec(choice.branches[0]?.selector ?? '') ?? [];
  const offset = Number(digits);
  // Angular also takes `1` for `=1`, and `=one` for `one`.
  const bySelector = new Map(
    choice.branches
      .map(
        ({ selector, pieces }) => [selector.replace(OFFSET, '').replace(/^=/, ''), pieces] as const,
      )
      .toReversed(),
  );
  const type = ruleType(choice.type);
  const sourceRules = pluralRules(sourceLanguage, type);
  const exact = [...bySelector].filter(([selector]) => /^-?[\d.]+$/.test(selector)).toReversed();
  // "This file" is right for 1 alone, and in Russian or Japanese 1 shares its form with larger numbers.
  const singular = bySelector.has(`${1 + offset}`)
    ? undefined
    : bySelector.get(sourceRules.select(1));
  const sharesForm = [...neededForms(language, type).values()].some(
    (all) => all.includes(1) && all.some((n) => n > 1),
  );
  const isWorded =
    singular !== bySelector.get('other') &&
    singular?.every((piece) => !printsNumber(piece, choice));
  if (singular && sharesForm && isWorded) exact.push([`${1 + offset}`, singular]);

  const forms = [...neededForms(language, type)].flatMap(([selector, all]) => {
    const numbers = all.filter((number) => !bySelector.has(`${number + offset}`));
    if (!numbers.length && selector !== 'other') return [];
    // Russian's `one` is also for 21, which English's "One file" would not fit.
    const example = numbers.find((number) => number > 1) ?? numbers.at(-1) ?? FRACTION;
    const pieces = bySelector.get(sourceRules.select(example)) ?? bySelector.get('other') ?? [];
    return { selector, pieces, example };
  });
  return [
    ...exact.map(([number, pieces]) => ({
      selector: `=${number}`,
      pieces,
      example: Number(number) - offset,
    })),
    ...forms,
  ].map(({ selector, ...branch }, index) => ({
    head: ` ${index ? '' : offsetText}${selector} {`,
    ...branch,
  }));
}

export function printsNumber(piece: Piece, { name, branches }: Choice): boolean {
  if (piece.kind === 'number') return true;
  const param = paramOf(piece);
  if (!param || !name.startsWith('VAR_')) return param === name;
  // Angular does not name the variable, so it is taken to be the only param that is printed.
  const params = branches.flatMap(({ pieces }) => pieces.flatMap((each) => paramOf(each) ?? []));
  return new Set(params).size === 1;
}

function paramOf(piece: Piece): string | undefined {
  if (piece.kind === 'choice' || piece.kind === 'text') return undefined;
  const text = piece.kind === 'placeholder' ? (piece.placeholder.text ?? '') : piece.raw;
  return /^\{\{?\s*([^\s,{}]+)/.exec(text)?.[1];
}
