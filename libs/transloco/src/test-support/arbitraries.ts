import fc from 'fast-check';

export const lang = fc.constantFrom('en', 'de', 'fr');
export const key = fc.constantFrom('a', 'b', 'b.a', 'list', 'c', 'myShop.a', 'myShop.b', 'none');

// Only `c` refers to other keys, since the original never ends on a cycle.
const text = fc.constantFrom('One', 'Two {{x}}', '{{ y.z }} three', '');
export const tree = fc.record(
  {
    a: fc.oneof({ weight: 5, arbitrary: text }, fc.constantFrom(null, 0, 7)),
    b: fc.dictionary(fc.constantFrom('a', 'b', 'c.d'), text),
    c: fc.constantFrom('See {{ a }}', '{{ b.{{ name }} }} and {{none}}'),
    list: fc.array(text, { maxLength: 2 }),
  },
  { requiredKeys: [] },
);

export const config = fc.record(
  {
    defaultLang: lang,
    fallbackLang: fc.oneof(lang, fc.uniqueArray(lang, { minLength: 1 })),
    reRenderOnLangChange: fc.constantFrom(true, true, false),
    missingHandler: fc.record({ allowEmpty: fc.boolean(), useFallbackTranslation: fc.boolean() }),
    scopes: fc.record({
      keepCasing: fc.constantFrom(false, false, true),
      autoPrefixKeys: fc.boolean(),
    }),
  },
  { requiredKeys: ['reRenderOnLangChange'] },
);

export const answer = fc.oneof(
  { weight: 8, arbitrary: fc.tuple(fc.constant('answer' as const), fc.nat(5), tree) },
  fc.tuple(fc.constant('fail' as const), fc.nat(5)),
);
