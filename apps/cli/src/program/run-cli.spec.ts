import { cli, snapshot, workspace, write } from '../test-support/workspace';
import { COMMANDS } from './commands';

const files = { 'app/public/i18n/en.json': { a: 'A' }, 'app/public/i18n/de.json': {} };

describe('i18n-store', () => {
  it.each(COMMANDS.map(({ usage }) => usage.split(' ')[0]))('explains %s', async (name) => {
    const { code, out } = await cli(`${name} --help`);
    expect(code).toBe(0);
    expect(out).toContain(`Examples:\n  i18n-store ${name}`);
  });

  it.each(['', 'chek', 'check --bogus', 'check --cwd nowhere'])(
    'exits with 2 on %j',
    async (line) => {
      expect(await cli(line)).toMatchObject({
        code: 2,
        err: expect.not.stringMatching(/^\s+at /m),
      });
    },
  );

  it.each([
    ['--dry-run', 0],
    ['--check', 1],
  ])('writes nothing under %s', async (flag, code) => {
    workspace(files);
    process.chdir('app');
    const before = snapshot();
    const result = await cli(`merge ${flag}`);
    expect(result).toMatchObject({
      code,
      out: expect.stringContaining('Would write public/i18n/de'),
    });
    expect(snapshot()).toEqual(before);
  });

  it('reads paths in a config file as relative to it', async () => {
    workspace({ 'app/text/all-de.json': { a: 'A' } });
    const config = { dictionaries: 'text', fileName: 'all-{language}.json' };
    write({ 'app/i18n.json': config });
    expect((await cli('types --config app/i18n.json')).out).toContain('app/src/i18n-types.ts');
  });

  it.each([
    [{ langauges: [] }, '"langauges" is not an option'],
    [{ scopes: { a: { namespace: true } } }, '"scopes.a.namespace" must be a string or false'],
    [{ languages: ['../x'] }, '"languages.0" must be a string that matches'],
  ])('refuses the config %j', async (config, message) => {
    workspace({ 'i18n-store.config.json': config });
    const { code, out } = await cli('check --json');
    expect(code).toBe(2);
    expect(JSON.parse(out).error).toEqual({
      code: 'invalid-config',
      message: expect.stringContaining(message),
    });
  });

  it('says where it looked when it finds nothing', async () => {
    workspace({});
    expect((await cli('check')).err).toMatch(/public\/i18n, src\/assets\/i18n.*--dictionaries/);
  });
});
