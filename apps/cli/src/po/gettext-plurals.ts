import { pluralForms, pluralRules } from '../languages/plural-forms';
import { hasChoice } from './literal-text';
import { branchFor, printPlural, readPlural, type Plural } from './plural-branches';
import type { PluralRule } from './plural-rule';
import { icuSpelling, type Spelling } from './plural-spelling';

/** French and Spanish have a category for millions. */
const MILLION = 1_000_000;

/** Turns the numbered forms of one file into ICU's categories and back. */
export class GettextPlurals {
  /** The form for each selector that the file's rule and CLDR's make necessary. */
  private readonly indexes = new Map<string, number>();
  /** The numbers from 0 to 200 that take each form. */
  private readonly numbers: number[][];
  private readonly rules: Intl.PluralRules;

  constructor(
    readonly rule: PluralRule,
    private readonly language: string,
  ) {
    this.rules = pluralRules(language);
    this.numbers = Array.from({ length: rule.count }, () => []);
    for (let number = 0; number <= 200; number++) this.numbers[rule.indexOf(number)]?.push(number);

    // A form that no whole number takes is for the fractions, which gettext itself never asks for.
    const spare = [...this.numbers.keys()].filter(
      (index) => !this.numbers[index]?.length && index !== rule.indexOf(MILLION),
    );
    const categories = new Map<string, number>();
    for (const [category, own] of pluralForms(language)) {
      const samples = own.length || this.rules.select(MILLION) !== category ? own : [MILLION];
      const index = samples.length ? commonest(samples.map(rule.indexOf)) : spare.shift();
      if (index !== undefined) categories.set(category, index);
      for (const number of own) {
        if (rule.indexOf(number) !== index) this.indexes.set(`=${number}`, rule.indexOf(number));
      }
    }
    if (!categories.has('other')) categories.set('other', rule.indexOf(5));
    for (const [category, index] of categories) this.indexes.set(category, index);
  }

  /** Whether there is a text for every whole number. */
  isComplete(forms: readonly string[]): boolean {
    return this.numbers.every((numbers, index) => !numbers.length || forms[index]);
  }

  toMessage(forms: readonly string[], { variable, toBranch }: Spelling): string {
    const textOf = (selector: string): string => {
      const isOptional = !selector.startsWith('=') && !this.takesNumbers(selector);
      const form = forms[this.indexes.get(selector) ?? -1];
      return form || (isOptional && forms[this.rule.indexOf(5)]) || '';
    };
    const selectors = [...this.indexes.keys()].filter((selector) => {
      if (selector === 'other' || this.takesNumbers(selector)) return true;
      const instead = selector.startsWith('=')
        ? this.rules.select(Number(selector.slice(1)))
        : 'other';
      return textOf(selector) !== textOf(instead);
    });
    const branches = new Map(selectors.map((selector) => [selector, toBranch(textOf(selector))]));
    return printPlural({ variable, branches });
  }

  /** The forms that come closest to a message, or `undefined` if it is no plural of gettext's kind. */
  toForms(message: string, { toForm }: Spelling): string[] | undefined {
    const plural = readPlural(message);
    if (!plural) return hasChoice(message) ? undefined : this.numbers.map(() => message);
    const forms = this.numbers.map((_, index) => toForm(this.branchOf(plural, index)));
    return forms.every((form) => form !== undefined) ? forms : undefined;
  }

  /**
   * A whole number for which those forms would show another text than the message does.
   * @param among `exact` looks only at those that have a branch such as `=0`.
   */
  lostNumber(message: string, among: 'all' | 'exact'): number | undefined {
    const plural = readPlural(message);
    if (!plural) return undefined;
    const exact = [...plural.branches.keys()].flatMap((key) =>
      key.startsWith('=') ? Number(key.slice(1)) : [],
    );
    const forms = this.numbers.map((_, index) => this.branchOf(plural, index));
    return [...exact, ...(among === 'all' ? this.numbers.flat() : [])].find(
      (number) => branchFor(plural, number, this.rules) !== forms[this.rule.indexOf(number)],
    );
  }

  /** The forms of a message, if they give it back letter for letter. */
  exactForms(message: string, variable: string): string[] | undefined {
    const spelling = icuSpelling(variable);
    const forms = this.toForms(message, spelling);
    return forms?.every(Boolean) && this.toMessage(forms, spelling) === message ? forms : undefined;
  }

  private takesNumbers(category: string): boolean {
    return !!pluralForms(this.language).get(category)?.length;
  }

  private branchOf(plural: Plural, index: number): string {
    const numbers = this.numbers[index] ?? [];
    if (numbers.length) return commonest(numbers.map((n) => branchFor(plural, n, this.rules)));
    const [category = 'other'] = [...this.indexes].find(([, own]) => own === index) ?? [];
    return plural.branches.get(category) ?? plural.branches.get('other') ?? '';
  }
}

/** Of two that are as common, the later: French `one` is for 0 and 1, and goes by 1. */
function commonest<Value>(values: readonly Value[]): Value {
  const counts = new Map<Value, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].reduce((best, each) => (each[1] >= best[1] ? each : best))[0];
}
