import fc from 'fast-check';
import { compileMessage } from 'ngx-i18n-store/messages';
import { neededForms } from '../languages/plural-forms';
import { GettextPlurals } from './gettext-plurals';
import { parsePluralRule, usualPluralRule } from './plural-rule';
import { spellingOf } from './plural-spelling';
import { EMPTY_ENTRY } from './po-entry';

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
const LANGUAGES = Intl.PluralRules.supportedLocalesOf(
  LETTERS.flatMap((a) => LETTERS.map((b) => a + b)),
);

describe("gettext's plurals", () => {
  it('get a rule that agrees with CLDR, in every language', () => {
    for (const language of LANGUAGES) {
      const forms = [...neededForms(language).keys()];
      const rule = usualPluralRule(language);
      const cldr = new Intl.PluralRules(language);
      const wrong = Array.from({ length: 1000 }, (_, n) => n).filter(
        (n) => forms[rule.indexOf(n)] !== cldr.select(n),
      );
      expect({ language, wrong }).toEqual({ language, wrong: [] });
    }
  });

  it('show in ICU what gettext would, under any rule in any language, and come back', () => {
    const text = fc
      .array(fc.constantFrom('a', 'b', ' ', "'", '#', '{ ', ' }', '%d '), { minLength: 1 })
      .map((parts) => parts.join(''));
    const spelling = spellingOf({ ...EMPTY_ENTRY, msgidPlural: '%d files' }, false);
    const tag = fc.constantFrom(...LANGUAGES);
    const property = fc.property(
      tag,
      tag,
      fc.array(text, { minLength: 6, maxLength: 6 }),
      (language, other, texts) => {
        const rule = parsePluralRule(usualPluralRule(other).header)!;
        const forms = texts.slice(0, rule.count);
        const plurals = new GettextPlurals(rule, language);
        const message = plurals.toMessage(forms, spelling);
        const compiled = compileMessage(message, { language, locale: 'en' });
        const back = plurals.toForms(message, spelling);
        for (const count of [0, 1, 2, 3, 5, 11, 12, 21, 22, 100, 101, 111]) {
          const form = forms[rule.indexOf(count)]!;
          expect(compiled.format({ count })).toBe(form.replaceAll('%d', `${count}`));
          expect(back?.[rule.indexOf(count)]).toBe(form);
        }
      },
    );
    fc.assert(property, { seed: 18, numRuns: 200 });
  });
});
