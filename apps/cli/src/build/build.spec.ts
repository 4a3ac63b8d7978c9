import { compileMessage, icuCompiler } from 'ngx-i18n-store/messages';
import { existsSync } from 'node:fs';
import { cli, read, readJson, workspace, write } from '../test-support/workspace';

const files = {
  'public/i18n/en.json5': "// c\n{ a: 'A', g: { b: 'B', c: '{n, plural, one {#} other {#s}}' } }",
  'public/i18n/de.json': { a: 'Ä', g: { b: null } },
  'public/i18n/de-CH.json': { g: { b: 'CH' } },
  'public/i18n/shop/en.json': { list: ['x', 'y'] },
};
const manifest = () => readJson('dist/i18n/manifest.json');
const built = (scope: string, language: string) =>
  read(`dist/i18n/${manifest().files[scope][language]}`);

describe('build', () => {
  it('writes minified dictionaries and a manifest of their hashed names', async () => {
    workspace(files);
    await cli('build');
    const hashed = (name: string) => expect.stringMatching(`^${name}\\.[\\da-f]{10}\\.json$`);
    expect(manifest()).toEqual({
      version: 1,
      files: {
        '': { de: hashed('de'), 'de-CH': hashed('de-CH'), en: hashed('en') },
        shop: { en: hashed('shop/en') },
      },
    });
    expect([built('', 'de'), built('shop', 'en')]).toEqual(['{"a":"Ä"}', '{"list":["x","y"]}']);
  });

  it('renames only the dictionary that changed, and removes its old file', async () => {
    workspace(files);
    await cli('build');
    const before = manifest().files;
    write({ 'public/i18n/de.json': { a: 'Ö' } });
    await cli('build');
    const de = expect.not.stringContaining(before[''].de);
    expect(manifest().files).toEqual({ ...before, '': { ...before[''], de } });
    expect(existsSync(`dist/i18n/${before[''].de}`)).toBe(false);
  });

  it.each([
    ['--fill', { a: '', b: '' }],
    ['--fill-empty', { a: 'A', b: '' }],
  ])('with %s, builds empty translations as %j', async (flag, expected) => {
    workspace({
      'public/i18n/en.json': { a: 'A', b: '' },
      'public/i18n/de.json': { a: '', b: '' },
    });
    await cli(`build ${flag}`);
    expect(JSON.parse(built('', 'de'))).toEqual(expected);
  });

  it('fills gaps from the parent and then the source', async () => {
    workspace(files);
    await cli('build --fill --languages de-CH');
    const c = expect.stringContaining('plural');
    expect(JSON.parse(built('', 'de-CH'))).toEqual({ a: 'Ä', g: { b: 'CH', c } });
    expect(built('shop', 'de-CH')).toBe('{"list":["x","y"]}');
  });

  it.each([
    ['ru', '{n, plural, one {# file} other {# files}}', { 1: '1 file', 21: '21 files' }],
    ['ja', '{n, plural, one {# file} other {# files}}', { 1: '1 file', 2: '2 files' }],
    [
      'fr',
      '{n,plural,offset:1 =0{none} one{one more} other{# more}}',
      { 0: 'none', 1: '0 more', 2: 'one more' },
    ],
    [
      'de',
      '{n, selectordinal, one {#st} two {#nd} other {#th}}',
      { 21: '21st', 22: '22nd', 12: '12th' },
    ],
    ['ru', "'{x, plural, y}' {n, plural, one {a} other {b}}", { 21: '{x, plural, y} b' }],
  ])(
    'keeps the rules of a plural that it fills into %s: %s',
    async (language, message, expected) => {
      workspace({ 'public/i18n/en.json': { m: message }, [`public/i18n/${language}.json`]: {} });
      await cli('build --fill');
      const { m } = JSON.parse(built('', language));
      for (const { format } of [
        compileMessage(m, { language }),
        icuCompiler({ strictPluralKeys: true })(m, { language }),
      ]) {
        for (const [n, text] of Object.entries(expected))
          expect(format({ n: Number(n) })).toBe(text);
      }
    },
  );

  it('leaves the manifest of a web app alone', async () => {
    workspace({ ...files, 'public/manifest.json': { name: 'Shop' } });
    expect((await cli('build --out public')).err).toContain('would-overwrite');
  });
});
