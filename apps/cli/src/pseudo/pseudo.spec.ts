import { compileMessage } from 'ngx-i18n-store/messages';
import { cli, readJson, report, workspace } from '../test-support/workspace';
import { unit, unitsIn, xliff } from '../test-support/xliff';

describe('pseudo', () => {
  it('lengthens, accents and mirrors words, and keeps the rest', async () => {
    workspace({
      'public/i18n/en.json': {
        a: 'Hello <a href="x">{{name}}</a> &amp;',
        n: '{n, plural, one {# cat} other {# cats}}',
      },
    });
    await cli('pseudo');
    const { a, n } = readJson('public/i18n/en-XA.json');
    expect(a).toBe('[Ĥéļļó <a href="x">{{name}}</a> &amp; ~~]');
    expect(compileMessage(n, { language: 'en' }).format({ n: 2 })).toBe('[2 çáţš ~~]');
    expect(readJson('public/i18n/ar-XB.json').a).toBe(
      '\u200f\u202eHello\u202c\u200f <a href="x">{{name}}</a> &amp;',
    );
    expect((await report('check')).coverage).toMatchObject([{ language: 'en' }]);
  });

  it('writes catalogues beside the master', async () => {
    workspace({ 'messages.xlf': xliff(unit('a', 'No <x id="PH"/>')) });
    await cli('pseudo --languages en-XA');
    expect(unitsIn('messages.en-XA.xlf')).toEqual([['a', 'translated', '[Ñó {{PH}} ~]']]);
  });
});
