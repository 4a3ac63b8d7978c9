import { numberRules } from './number-rules';

const letters = [...'abcdefghijklmnopqrstuvwxyz'];
const pairs = letters.flatMap((a) => letters.map((b) => a + b));
const languages = Intl.PluralRules.supportedLocalesOf([
  ...pairs,
  ...pairs.flatMap((pair) => letters.map((c) => pair + c)),
  'pt-PT',
]);
const counts = [1000, 1800, 21_000, 100_000, 1_000_000].flatMap((base) =>
  [0, 1, 2, 3, 4, 5, 8, 11, 12, 19, 20, 21, 23, 40, 71, 80, 99, 100, 1.5].map(
    (rest) => base + rest,
  ),
);

it.each([
  ['plural', 'cardinal'],
  ['selectordinal', 'ordinal'],
] as const)("gives Intl's %s category for large counts in every language", (name, type) => {
  expect(languages.length).toBeGreaterThan(150);
  for (const language of languages) {
    const rules = new Intl.PluralRules(language, { type });
    expect([language, counts.map(numberRules(language, name))]).toEqual([
      language,
      counts.map((count) => rules.select(count)),
    ]);
  }
});
