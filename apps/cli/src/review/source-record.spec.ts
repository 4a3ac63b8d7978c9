import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, renameSync, rmSync } from 'node:fs';
import { cli, read, readJson, report, snapshot, workspace, write } from '../test-support/workspace';
import { unit, unitsIn, xliff } from '../test-support/xliff';

const RECORD = 'i18n-store.sources.txt';
const [EN, DE, FR] = ['en', 'de', 'fr'].map((tag) => `public/i18n/${tag}.json`) as string[] as [
  string,
  string,
  string,
];

const edit = (path: string, messages: object) =>
  write({ [path]: { ...readJson(path), ...messages } });
const outdated = async () =>
  (await report('check --no-code')).problems
    .filter(({ rule }: { rule: string }) => rule === 'outdated-translation')
    .map(({ file, key }: Record<string, string>) => `${/(\w+)\.json/.exec(file!)![1]} ${key}`);

beforeEach(() =>
  workspace({
    [EN]: { save: 'Save', open: 'Open' },
    [DE]: { save: 'Speichern', open: 'Öffnen' },
    [FR]: { save: 'Enregistrer', open: 'Ouvrir' },
  }),
);

describe('a project with no record', () => {
  it('has no outdated translation, and is up to date', async () => {
    edit(EN, { save: 'Save all' });
    expect([await outdated(), (await cli('merge --check')).code]).toEqual([[], 0]);
    expect(existsSync(RECORD)).toBe(false);
  });

  it.each(['merge', 'convert --out a.csv', 'translate'])('gets one from %s', async (line) => {
    await cli(line);
    edit(EN, { save: 'Save all' });
    expect(await outdated()).toEqual(['de save', 'fr save']);
  });
});

describe('a changed source', () => {
  beforeEach(async () => {
    await cli('merge');
    edit(EN, { save: 'Save all' });
  });

  it('counts as to review, and fails only a check that asks for it', async () => {
    expect((await report('check --no-code')).coverage[1]).toMatchObject({ needsReview: 1 });
    expect((await cli('check --no-code --strict')).code).toBe(0);
    expect((await cli('check --no-code --rule outdated-translation=error')).code).toBe(1);
  });

  it('outlasts the commands that record', async () => {
    expect((await cli('merge')).out).toContain('de.json: 1 with a changed source');
    await cli('convert --out a.csv');
    await cli('convert a.csv');
    await cli('merge --source-language de');
    expect(await outdated()).toEqual(['de save', 'fr save']);
  });

  it('is settled by an edit of the translation, which is then followed in turn', async () => {
    edit(DE, { save: 'Alles speichern' });
    expect([await outdated(), (await cli('merge --check')).code]).toEqual([['fr save'], 0]);
    await cli('merge');
    edit(EN, { save: 'Save everything' });
    expect(await outdated()).toEqual(['de save', 'fr save']);
  });

  it('is none if it differs in white space only, or is changed back', async () => {
    edit(EN, { save: ' Save\n' });
    expect(await outdated()).toEqual([]);
  });

  it('is settled by approve, which changes no text', async () => {
    const before = read(DE);
    expect((await cli('approve save --languages de')).out).toContain('1 translation approved');
    expect([await outdated(), read(DE)]).toEqual([['fr save'], before]);
    await cli('approve *');
    expect(await outdated()).toEqual([]);
  });

  it.each(['approve save svae', 'approve save -l xx'])('stays after %s', async (line) => {
    const before = snapshot();
    expect([(await cli(line)).code, snapshot()]).toEqual([2, before]);
  });

  it.each(['', `${EN} ${DE}`])('is exported as to review (%s)', async (inputs) => {
    await cli(`convert ${inputs} --out de.xlf --only review`);
    expect(unitsIn('de.xlf')).toEqual([['save', 'needs-review', 'Speichern']]);
  });

  it('stays if the export comes back untouched, and is settled if it was approved there', async () => {
    await cli('convert --out de.xlf');
    await cli('convert de.xlf');
    expect(await outdated()).toContain('de save');
    write({ 'de.xlf': read('de.xlf').replace('needs-review-translation', 'translated') });
    await cli('convert de.xlf');
    expect(await outdated()).toEqual(['fr save']);
  });

  it('no longer awaits review in an export that is renewed after approve', async () => {
    await cli('convert --out de.xlf');
    await cli('approve save');
    await cli('convert --out de.xlf');
    expect(unitsIn('de.xlf')[0]).toEqual(['save', 'translated', 'Speichern']);
  });

  it('follows rename, also into a scope', async () => {
    write({ 'public/i18n/shop/en.json': { x: 'X' } });
    await cli('rename save shop.keep');
    await cli('rename open unlock');
    edit(EN, { unlock: 'Unlock' });
    expect((await outdated()).sort()).toEqual([
      'de shop.keep',
      'de unlock',
      'fr shop.keep',
      'fr unlock',
    ]);
  });

  it('follows a key that is renamed by hand, and a folder that is moved', async () => {
    for (const path of [EN, DE]) write({ [path]: read(path).replace('"save"', '"keep"') });
    rmSync(FR);
    await cli('merge');
    write({ 'src/assets/x': '' });
    renameSync('public/i18n', 'src/assets/i18n');
    await cli('merge');
    expect([await outdated(), read(RECORD)]).toEqual([
      ['de keep'],
      expect.not.stringContaining('public'),
    ]);
  });
});

describe('the record of sources', () => {
  it('knows a translation that comes back for an earlier source', async () => {
    await cli('convert --out a.csv');
    edit(EN, { save: 'Save all' });
    write({ 'a.csv': read('a.csv').replace('Speichern', 'Sichern') });
    await cli('convert a.csv');
    expect([readJson(DE).save, await outdated()]).toEqual(['Sichern', ['de save', 'fr save']]);
  });

  it('sees a source that the same run rewords', async () => {
    write({ 'a.csv': 'key,en,de\nsave,Save all,Alles speichern' });
    await cli('convert a.csv --languages en,de');
    expect(await outdated()).toEqual(['fr save']);
  });

  it('is not upset when rename changes a reference', async () => {
    edit(EN, { 'app.name': 'Acme', save: 'Save in {{app.name}}', open: 'Open {{app.name}}' });
    edit(DE, { open: '{{app.name}} öffnen' });
    await cli('merge');
    edit(EN, { open: 'Start {{app.name}}' });
    await cli('rename app.name app.title');
    expect([readJson(DE).open, await outdated()]).toEqual([
      '{{app.title}} öffnen',
      ['de open', 'fr open'],
    ]);
  });

  it('follows the plural forms that only a translation has', async () => {
    write({ [EN]: { 'n.other': 'Files' }, [DE]: { 'n.other': 'A', 'n.few': 'B' }, [FR]: {} });
    await cli('merge');
    write({ [EN]: { 'n.other': 'Documents' } });
    expect(await outdated()).toEqual(['de n.other', 'de n.few']);
  });

  it('keeps the entries of another folder', async () => {
    write({ 'other/en.json': { a: 'A' }, 'other/de.json': { a: 'Ä' } });
    await cli('merge');
    edit(EN, { save: 'Save all' });
    await cli('merge --dictionaries other');
    expect(await outdated()).toEqual(['de save', 'fr save']);
  });

  it('opens version 1, also as a Windows editor saves it', async () => {
    // The fingerprints are the start of the SHA-256 of "Keep" and of "Speichern".
    const text = `version 1\n\n[public/i18n/de.json from en]\nGD8A9IPT 9rL_OfVA "save"\n`;
    write({ [RECORD]: `\ufeff${text.replaceAll('\n', ' \r\n')}` });
    expect(await outdated()).toEqual(['de save']);
  });

  it.each([
    ['version 1', 'version 2'],
    ['"save"', 'save'],
  ])('is refused by name if %s has become %s', async (sound, damaged) => {
    await cli('merge');
    write({ [RECORD]: read(RECORD).replace(sound, damaged) });
    expect(await cli('merge')).toMatchObject({ code: 2, err: expect.stringContaining(RECORD) });
  });
});

describe('the record in git', () => {
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid'];
  const git = (line: string) => execFileSync('git', [...identity, ...line.split(' ')]);
  const commit = async () => {
    await cli('merge');
    git('add .');
    git('commit -qm change');
  };
  const mergeBranches = async (ours: () => unknown, theirs: () => unknown) => {
    git('init -qb main');
    await commit();
    git('checkout -qb other');
    await theirs();
    await commit();
    git('checkout -q main');
    await ours();
    await commit();
    return spawnSync('git', [...identity, 'merge', 'other']).status;
  };

  it('merges work on the same keys in two languages', async () => {
    const status = await mergeBranches(
      () => edit(DE, { save: 'Sichern', open: 'Aufmachen' }),
      () => edit(FR, { save: 'Sauver' }),
    );
    expect(status).toBe(0);
    edit(EN, { save: 'Save all' });
    expect(await outdated()).toEqual(['de save', 'fr save']);
  });

  it('reads both sides of a conflict in the marks for review', async () => {
    const mark = (key: string, text: string) => () =>
      write({ 'i18n-store.review.json': { version: 1, files: { [DE]: { [key]: text } } } });
    expect(await mergeBranches(mark('save', 'Speichern'), mark('open', 'Öffnen'))).toBe(1);
    await cli('merge');
    expect(readJson('i18n-store.review.json').files[DE]).toEqual({
      save: 'Speichern',
      open: 'Öffnen',
    });
  });

  it('reads both sides of a conflict, and mends it', async () => {
    await cli('merge');
    edit(EN, { save: 'Save all', open: 'Open all' });
    const status = await mergeBranches(
      () => cli('approve save -l de'),
      () => cli('approve open -l de'),
    );
    expect([status, await outdated()]).toEqual([1, ['fr save', 'fr open']]);
    await cli('merge');
    expect([read(RECORD).match(/^\S+ \S+ "|^[<=>]/gm)?.length, await outdated()]).toEqual([
      4,
      ['fr save', 'fr open'],
    ]);
  });
});

describe('approve', () => {
  it('settles the units of a catalogue', async () => {
    workspace({
      'messages.xlf': xliff(unit('a', 'New'), unit('b', 'B')),
      'messages.de.xlf': xliff(unit('a', 'Old', 'Alt'), unit('b', 'B', 'Be', 'needs-review-l10n')),
    });
    await cli('approve a');
    expect(unitsIn('messages.de.xlf').map(([, state]) => state)).toEqual([
      'translated',
      'needs-review',
    ]);
  });
});
