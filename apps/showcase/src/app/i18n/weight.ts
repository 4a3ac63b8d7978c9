import type { Translator } from 'ngx-i18n-store';

/** A value that the `translate` pipe takes as it is, through `weightTranslator`. */
export class Weight {
  constructor(readonly grams: number) {}
}

export function formatWeight(grams: number, language: string): string {
  const [amount, unit] = grams < 1000 ? [grams, 'gram'] : [grams / 1000, 'kilogram'];
  return amount.toLocaleString(language, { style: 'unit', unit, maximumFractionDigits: 1 });
}

export const weightTranslator: Translator<Weight> = {
  match: (value) => (value instanceof Weight ? 1 : -1),
  translate: ({ grams }, { language }) => formatWeight(grams, language),
};
