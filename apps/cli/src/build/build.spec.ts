import { existsSync } from 'node:fs';
import { cli, read, readJson, report, workspace, write } from '../test-support/workspace';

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

  it('fills gaps from the parent and then the source, and warns of foreign plurals', async () => {
    workspace(files);
    const { warnings } = await report('build --fill --languages de-CH');
    const c = expect.stringContaining('plural');
    expect(JSON.parse(built('', 'de-CH'))).toEqual({ a: 'Ä', g: { b: 'CH', c } });
    expect(built('shop', 'de-CH')).toBe('{"list":["x","y"]}');
    expect(warnings).toEqual([expect.stringContaining('g.c')]);
  });

  it('leaves the manifest of a web app alone', async () => {
    workspace({ ...files, 'public/manifest.json': { name: 'Shop' } });
    expect((await cli('build --out public')).err).toContain('would-overwrite');
  });
});
