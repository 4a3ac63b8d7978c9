import { checkMessage } from './check-message';

const check = (message: string, language = 'en', source?: string) =>
  checkMessage(message, { language, source, syntax: 'auto', isKey: (name) => name === 'APP' });

describe('checkMessage', () => {
  it.each([
    ["l'{x} et l'{y}", "l''{x} et l''{y}"],
    ["Delete '{name}'?", "Delete ''{name}''?"],
    ["{n, plural, one {#} other {d'#}}", "{n, plural, one {#} other {d''#}}"],
    ["{n, plural, one {#} other {d'{x}}}", "{n, plural, one {#} other {d''{x}}}"],
  ])('warns of the apostrophe in %s and shows the mend', (message, mended) => {
    expect(check(message)[0]).toEqual(['apostrophe', expect.stringContaining(`Write: ${mended}`)]);
  });

  it.each(["Delete '{{name}}'?", "l'<b>eau</b>", "{a} '{' b '}'", "l''{x}", "it's {x}", "{a} '#1"])(
    'accepts the apostrophes in %s',
    (message) => expect(check(message)).toEqual([]),
  );

  it('warns of an apostrophe before a tag only in strict ICU', () => {
    expect(check("l'<b>{x}</b>")).toEqual([]);
    expect(checkMessage("l'<b>{x}</b>", { language: 'fr', syntax: 'icu' })).toEqual([
      ['apostrophe', expect.stringContaining("Write: l''<b>{x}</b>")],
    ]);
  });

  it.each([
    ['pl', 'one {a} other {b}', 'also needs "few" (as for 2), "many" (as for 0)'],
    ['ja', 'one {a} other {b}', 'never uses "one"'],
    ['en', '=1 {a} other {b}', undefined],
    ['fr', 'one {a} other {b}', undefined],
  ])('knows the plural forms of %s: %s', (language, branches, problem) => {
    expect(check(`{n, plural, ${branches}}`, language)).toEqual(
      problem ? [['plural-forms', expect.stringContaining(problem)]] : [],
    );
  });

  it('compares params and tags with the source', () => {
    expect(check('<i>{{nom}}</i><br>', 'fr', '<b>{{name}}</b> {{APP}}')).toEqual([
      [
        'param-mismatch',
        'It lacks name, which the source has. It has nom, which the source lacks.',
      ],
      ['tag-mismatch', expect.stringMatching(/lacks <b>, <\/b>, .* has <i>, <\/i>, which/)],
    ]);
  });

  it('lets a language drop a choice whose number is never printed', () => {
    expect(check('ファイル', 'ja', '{n, plural, one {file} other {files}}')).toEqual([]);
    expect(check('ファイル', 'ja', '{n, plural, one {# file} other {# files}}')).toHaveLength(1);
  });
});
