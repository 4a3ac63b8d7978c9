import type { Translator } from 'ngx-i18n-store';

/** A value that the `translate` pipe takes as it is, through `weightTranslator`. */
export class Weight {
  constructor(readonly grams: number) {}
}

/** Making a format costs far more than using one, and `toLocaleString` makes one each time. */
const formats = new Map<string, Intl.NumberFormat>();

export function formatWeight(grams: number, language: string): string {
  const [amount, unit] = grams < 1000 ? [grams, 'gram'] : [grams / 1000, 'kilogram'];
  const id = `${language} ${unit}`;
  const format =
    formats.get(id) ??
    new Intl.NumberFormat(language, { style: 'unit', unit, maximumFractionDigits: 1 });
  formats.set(id, format);
  return format.format(amount);
}

export const weightTranslator: Translator<Weight> = {
  match: (value) => (value instanceof Weight ? 1 : -1),
  translate: ({ grams }, { language }) => formatWeight(grams, language),
};
