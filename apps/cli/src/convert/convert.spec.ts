import fc from 'fast-check';
import { flattenDictionary } from 'ngx-i18n-store/messages';
import { cli, read, readJson, report, workspace, write } from '../test-support/workspace';
import { unit, unitsIn, xliff } from '../test-support/xliff';

const project = {
  'public/i18n/en.json': { hi: 'Hi {{name}}', gap: 'Gap', unit: 'kg' },
  'public/i18n/de.json': { hi: 'Hallo {{name}}', unit: '' },
  'public/i18n/shop/en.json': { list: ['One'] },
};

describe('convert', () => {
  it('sends XLIFF out and takes it back into the right scope', async () => {
    workspace(project);
    await cli('convert --out out/{language}.xlf --languages de');
    expect(read('out/de.xlf')).toContain('<x id="INTERPOLATION" equiv-text="{{name}}"/>');
    write({ 'out/de.xlf': read('out/de.xlf').replace('One</source>', '$&<target>Eins</target>') });
    await cli('convert out/de.xlf');
    expect(readJson('public/i18n/de.json')).toEqual(project['public/i18n/de.json']);
    expect(readJson('public/i18n/shop/de.json')).toEqual({ list: ['Eins'] });
  });

  it('writes one sheet, where a gap and an empty message differ', async () => {
    workspace(project);
    await cli('convert --out all.csv');
    expect(read('all.csv')).toBe(
      "\ufeffkey,en,de\r\nhi,Hi {{name}},Hallo {{name}}\r\ngap,Gap,\r\nunit,kg,'\r\nshop.list.0,One,\r\n",
    );
  });

  it('keeps a source text that changed meanwhile, and marks its translation', async () => {
    workspace({ ...project, 'in.csv': 'key,en,de\ngap,Older,Älter' });
    expect((await report('convert in.csv')).warnings).toEqual([expect.stringContaining('"gap"')]);
    expect(readJson('public/i18n/en.json').gap).toBe('Gap');
    expect((await report('check')).coverage[1].needsReview).toBe(1);
    await cli('convert in.csv --languages en');
    expect(readJson('public/i18n/en.json').gap).toBe('Older');
  });

  it('makes JSON of Angular’s XLIFF, leaves out the untranslated, and says what is lost', async () => {
    workspace({
      'm.de.xlf': xliff(
        unit('a', 'See <x id="ICU" xid="p"/>', 'Siehe <x id="ICU"/>', 'final'),
        unit('p', '{VAR_PLURAL, plural, other {all}}', '{VAR_PLURAL, plural, other {alle}}'),
        unit('copy', 'Copy', 'Copy', 'new'),
        unit('empty', 'Empty', '', 'needs-translation'),
      ),
    });
    const { warnings } = await report('convert m.de.xlf --out de.json');
    const p = '{VAR_PLURAL, plural, other {alle}}';
    expect(readJson('de.json')).toEqual({ a: `Siehe ${p}`, p });
    expect(warnings).toContain('JSON cannot carry states (1 key).');
  });

  it('puts a sheet’s text back into Angular’s XLIFF with its placeholders', async () => {
    const day = '<x id="INTERPOLATION" equiv-text="{{ day | date }}"/>';
    workspace({ 'm.de.xlf': xliff(unit('a', `On ${day}`, `On ${day}`, 'new')) });
    await cli('convert m.de.xlf --out s.csv');
    write({ 's.csv': read('s.csv').replace(/,\r\n$/, ',Am {{INTERPOLATION}}') });
    await cli('convert s.csv --out m.de.xlf');
    expect(read('m.de.xlf')).toContain(unit('a', `On ${day}`, `Am ${day}`));
  });

  it('reads XTB beside its XMB', async () => {
    workspace(project);
    await cli('convert --out m.xmb');
    await cli('convert --out m.de.xtb');
    await cli('convert m.de.xtb m.xmb --out m.de.xlf --format xliff20');
    expect(unitsIn('m.de.xlf')[0]).toEqual(['hi', 'translated', 'Hallo {{name}}']);
  });

  it('carries a key that only a translation has, without making up a source', async () => {
    workspace({ 'in/en.json': { a: 'A' }, 'in/de.json': { b: 'B' } });
    await cli('convert in --out de.xlf');
    await cli('convert de.xlf --out back');
    expect([readJson('back/en.json'), readJson('back/de.json')]).toEqual([{ a: 'A' }, { b: 'B' }]);
  });

  it('asks which language a single file is to get', async () => {
    workspace({ ...project, 'public/i18n/fr.json': {} });
    expect((await cli('convert --out all.xlf')).err).toContain('Put {language} into the name');
  });

  it.each(['xlf', 'xlf2', 'csv', 'xlsx'])(
    'takes any JSON through %s and back',
    async (extension) => {
      const piece = fc.oneof(
        fc.constantFrom(...`= + - @ ' " , ; . { } # 0 007 _x000D_ {{a}} <b> </b> &`.split(' ')),
        fc.constantFrom(
          ' ',
          '\t',
          '\n',
          '\r\n',
          '\ufeff',
          '\x85',
          '{n, plural, other {',
          '}}',
          'key',
        ),
        fc.string({ unit: 'binary', maxLength: 2 }),
      );
      const text = fc.array(piece, { maxLength: 5 }).map((pieces) => pieces.join(''));
      const key = text.filter((value) => /^[^\p{Cc}\p{Cn}]+$/u.test(value));
      const rows = fc.dictionary(key, fc.tuple(text, fc.option(text)), {
        minKeys: 30,
        maxKeys: 60,
        size: 'max',
      });
      await fc.assert(
        fc.asyncProperty(rows, async (table) => {
          const [en, de] = [0, 1].map((column) =>
            Object.fromEntries(Object.entries(table).map(([name, cells]) => [name, cells[column]])),
          );
          workspace({ 'in/en.json': en!, 'in/de.json': de! });
          await report(`convert in --out de.${extension}`);
          await report(`convert de.${extension} --out back`);
          expect(flattenDictionary(readJson('back/en.json'))).toEqual(flattenDictionary(en!));
          expect(flattenDictionary(readJson('back/de.json'))).toEqual(flattenDictionary(de!));
        }),
        { seed: 1, numRuns: 25, endOnFailure: true },
      );
    },
  );
});
