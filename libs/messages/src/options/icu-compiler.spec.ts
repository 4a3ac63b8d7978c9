import { compileMessage, icuCompiler, type IcuOptions } from '../index';

const format = (options: IcuOptions, source: string, params?: object, language = 'en') =>
  compileMessage(source, { language, syntax: icuCompiler(options) }).format(params);

it('calls a custom formatter with the value, the language and the style', () => {
  const formatters = {
    upcase: (value: unknown) => `${value}`.toUpperCase(),
    echo: (...args: unknown[]) => args.join('|'),
  };
  expect(format({ formatters }, 'This is {word, upcase}.', { word: 'big' })).toBe('This is BIG.');
  expect(format({ formatters }, '{n, echo, a b }', { n: 1 }, 'de')).toBe('1|de|a b');
});

it('formats the default currency, the configured one, or the one in the message', () => {
  expect(format({}, '{n, number, currency}', { n: 5 })).toBe('$5.00');
  expect(format({ currency: 'EUR' }, '{n, number, currency}', { n: 5 })).toBe('€5.00');
  expect(format({ currency: 'EUR' }, '{n, number, currency:GBP}', { n: 5 })).toBe('£5.00');
});

it('formats times in the configured zone', () => {
  expect(format({ timeZone: 'Asia/Tokyo' }, '{d, time, short}', { d: 0 }, 'ja')).toBe('9:00');
});

it('isolates each printed param, inside branches too', () => {
  expect(
    format({ bidiIsolation: true }, '{a}: {n, plural, other {# {{b}}}}', {
      a: 'שלום',
      b: 'x',
      n: 2,
    }),
  ).toBe('\u2068שלום\u2069: 2 \u2068x\u2069');
});

it('reads # in a nested select as the count only when the sign is not strict', () => {
  const source = "{n, plural, other {{s, select, other {# '#'.}}}}";
  expect(format({}, source, { n: 3, s: 'x' })).toBe("# '#'.");
  expect(format({ strictNumberSign: false }, source, { n: 3, s: 'x' })).toBe('3 #.');
});

it('refuses a category that the language lacks only with strict plural keys', () => {
  const source = '{s, select, few {{n, plural, =1 {a} one {b} other {c}}} other {}}';
  expect(format({}, source, { n: 2, s: 'few' }, 'ja')).toBe('c');
  expect(format({ strictPluralKeys: true }, source, { n: 2, s: 'few' }, 'en')).toBe('c');
  expect(() => format({ strictPluralKeys: true }, source, {}, 'ja')).toThrow(
    '"ja" has no plural category "one"',
  );
});

it('reads a message with the prefix as {{ }} only', () => {
  const options = { syntax: 'icu', mustachePrefix: 'plain::' } as const;
  expect(format(options, 'plain::Hello {{name}} {name}.', { name: 'A' })).toBe('Hello A {name}.');
  expect(
    format(options, '{COUNT, plural, =0 {There are no results.} other {There are # results.}}', {
      COUNT: 0,
    }),
  ).toBe('There are no results.');
});

it('logs compiling and formatting', () => {
  const debug = jest.fn();
  expect(format({ debug }, 'Hi {name}', { name: 'Linda' })).toBe('Hi Linda');
  expect(debug.mock.calls).toEqual([
    ['[i18n] compile (en)', 'Hi {name}'],
    ['[i18n] format (en)', 'Hi {name}', { name: 'Linda' }],
  ]);
});
