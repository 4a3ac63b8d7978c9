import '@angular/compiler';
import { TranslateDefaultParser } from '@ngx-translate/core';
import fc from 'fast-check';
import { IntlMessageFormat } from 'intl-messageformat';
import { fuzzRuns } from '../../../../tools/jest/fuzz';
import { compileMessage, I18nError, icuCompiler } from '../index';

const joined = (parts: fc.Arbitrary<string>, maxLength: number) =>
  fc.array(parts, { maxLength, size: 'max' }).map((list) => list.join(''));
const language = fc.constantFrom('en', 'de', 'fr', 'pl', 'ar', 'ar-EG', 'ja', 'cy', 'ru');
const space = fc.constantFrom('', '', ' ', '\n ', '\u200f ');
const text = fc.constantFrom(
  'a',
  ' ',
  'é',
  '😀',
  "'",
  "''",
  "'{'",
  "'}'",
  "'#'",
  "'<b>'",
  '#',
  '<b>',
  ',',
  '=',
  '$',
);

const { message } = fc.letrec<{ message: string; part: string; choice: string }>((tie) => ({
  message: joined(tie('part'), 4),
  part: fc.oneof(
    { maxDepth: 3 },
    { arbitrary: text, weight: 4 },
    fc.constantFrom(
      '{s}',
      '{ n }',
      '{n,number}',
      '{n, number, integer}',
      '{n, number, percent }',
      '{n, number, #.0}',
    ),
    fc
      .tuple(
        fc.constantFrom('date', 'time'),
        fc.constantFrom('', ', short', ',medium', ', long', ', full', ', other'),
      )
      .map(([type, style]) => `{d, ${type}${style}}`),
    tie('choice'),
  ),
  choice: fc
    .tuple(
      fc.constantFrom('n, plural,', 'n,plural,offset:1 ', 'n, selectordinal,', 's, select,'),
      fc.subarray(['=0', '=1', '=-2', 'zero', 'one', 'two', 'few', 'many']),
      fc.array(tie('message'), { minLength: 3, maxLength: 3 }),
      space,
    )
    .map(([head, selectors, bodies, gap]) => {
      const names = [...selectors.filter((name) => head[0] === 'n' || name[0] !== '='), 'other'];
      return `{${head}${names.map((name, i) => ` ${gap}${name} {${bodies[i % 3]}}`).join('')}${gap}}`;
    }),
}));

const icuParams = fc.record({
  n: fc.oneof(
    fc.integer({ min: -3, max: 25 }),
    fc.integer({ min: 990, max: 3_000_000 }),
    fc.constantFrom(0.5, 1.25, 1e6, 2e6),
  ),
  s: fc.constantFrom('one', 'few', 'x', '', '{n}', 'constructor'),
  d: fc.date({ min: new Date(0), max: new Date(4e12), noInvalidDate: true }),
});

function oracle(source: string, tag: string, params: Record<string, unknown>) {
  try {
    return new IntlMessageFormat(source, tag, undefined, { ignoreTag: true }).format(
      params as never,
    );
  } catch {
    return undefined;
  }
}

it("'icu' gives what intl-messageformat gives", () => {
  let compared = 0;
  const settings = fuzzRuns(1500);
  fc.assert(
    fc.property(message, language, icuParams, (source, tag, params) => {
      const expected = oracle(source, tag, params);
      if (expected === undefined) return;
      compared++;
      expect(compileMessage(source, { language: tag, syntax: 'icu' }).format(params)).toBe(
        expected,
      );
    }),
    settings,
  );
  expect(compared).toBeGreaterThan(settings.numRuns / 2);
});

it("'icu' ends a style at its first closing brace, as intl-messageformat does", () => {
  const source = '{n, number, a{} b';
  expect(compileMessage(source, { language: 'en', syntax: 'icu' }).format({ n: 1 })).toBe('1 b');
  expect(oracle(source, 'en', { n: 1 })).toBe('1 b');
});

const noise = joined(
  fc.constantFrom(
    '{',
    '}',
    '{{',
    '}}',
    "'",
    '#',
    ',',
    ' ',
    'n',
    's',
    '{n, plural, ',
    '{s,select,',
    'other {',
    'one{',
    '=1{',
    'offset:',
    '1',
    ', number',
    ', date',
    '::',
    '.',
    '\ud800',
  ),
  14,
);

it("'icu' accepts and refuses the same noise as intl-messageformat", () => {
  fc.assert(
    fc.property(noise, (source) => {
      fc.pre(!source.includes('::'));
      const params = new Proxy({}, { get: () => 1, has: () => true });
      let ours;
      try {
        ours = compileMessage(source, { language: 'en', syntax: 'icu' }).format(params);
      } catch {
        ours = undefined;
      }
      expect(ours).toBe(oracle(source, 'en', params));
    }),
    fuzzRuns(3000),
  );
});

it("'mustache' gives what ngx-translate gives", () => {
  const source = joined(
    fc.constantFrom(
      '{{',
      '}}',
      '{',
      '}',
      ' ',
      "'",
      'x',
      '{{a}}',
      '{{ a.b }}',
      '{{a.b.c}}',
      '{{  b}}',
      '{{b.0}}',
      '{{b.length}}',
      '{{\nb }}',
    ),
    8,
  );
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom('text', '{{a}}', '$&', '', 0, 1.5, true, false, null, undefined, new Date(0)),
      fc.array(tie('value'), { maxLength: 2 }),
      fc.dictionary(fc.constantFrom('b', 'c', 'b.c'), tie('value')),
    ),
  }));
  const params = fc.dictionary(fc.constantFrom('a', 'b', 'a.b', 'a.b.c'), value);
  const parser = new TranslateDefaultParser();
  const run = (format: () => unknown) => {
    try {
      return format();
    } catch {
      return undefined;
    }
  };

  fc.assert(
    fc.property(source, params, (template, values) => {
      const expected = run(() => parser.interpolate(template, values));
      fc.pre(expected !== undefined);
      expect(compileMessage(template, { language: 'en', syntax: 'mustache' }).format(values)).toBe(
        expected,
      );
    }),
    fuzzRuns(3000),
  );
});

it('any input gives text or an I18nError', () => {
  const syntax = fc.constantFrom(
    'auto',
    'icu',
    'mustache',
    icuCompiler({ strictPluralKeys: true, strictNumberSign: false, bidiIsolation: true }),
  );
  fc.assert(
    fc.property(
      fc.oneof(noise, message, fc.string({ unit: 'binary' })),
      syntax,
      fc.string(),
      fc.jsonValue(),
      (source, read, tag, value) => {
        let result;
        try {
          result = compileMessage(source, { language: tag, syntax: read }).format({
            n: value,
            s: value,
            d: value,
          });
        } catch (error) {
          result = error;
        }
        expect(typeof result === 'string' || result instanceof I18nError).toBe(true);
      },
    ),
    fuzzRuns(2000),
  );
});
