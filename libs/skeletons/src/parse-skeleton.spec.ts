import { IntlMessageFormat } from 'intl-messageformat';
import { compileMessage, icuCompiler } from 'ngx-i18n-store/messages';
import { parseSkeleton } from './index';

const syntax = icuCompiler({ skeletons: parseSkeleton });
const params = { n: 1234.567, d: new Date(2026, 2, 4, 17, 5) };

describe.each(['en', 'de', 'ja', 'ar-EG'])('in %s', (language) => {
  it.each([
    '{n, number, ::currency/EUR}',
    '{n, number, ::compact-short}',
    '{n, number, ::percent scale/0.01}',
    '{n, number, :: .00 sign-always}',
    '{n, number, ::unit/kilometer unit-width-full-name}',
    '{d, date, ::yMMMd}',
    '{d, date, ::EEEE}',
    '{d, time, ::Hmm}',
    '{d, time, ::jmm}',
    '{d, time, ::jjmm}',
  ])('%s gives what intl-messageformat gives', (source) => {
    expect(compileMessage(source, { language, syntax }).format(params)).toBe(
      new IntlMessageFormat(source, language).format(params),
    );
  });
});

it('names a skeleton that it cannot read', () => {
  expect(() => compileMessage('{d, date, ::QQQ}', { language: 'en', syntax })).toThrow(
    expect.objectContaining({ code: 'invalid-message', message: expect.stringContaining('::QQQ') }),
  );
});
