import iconv from 'iconv-lite';
import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { chatServer } from '../test-support/translation-server';
import { cli, read, readJson, report, snapshot, workspace, write } from '../test-support/workspace';
import { unit, unitsIn, xliff } from '../test-support/xliff';

const [EN, DE, PL] = ['public/i18n/en.json', 'public/i18n/de.json', 'public/i18n/pl.json'];
const FILES = '{n, plural, one {# file} other {# files}}';
const PLIKI = '{n, plural, one {# plik} few {# pliki} many {# plików} other {# pliku}}';
const POLISH =
  'nplurals=3; plural=n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2;';

const po = (language: string, body: string, rule = 'nplurals=2; plural=n != 1;') => `# A comment.
msgid ""
msgstr ""
"Language: ${language}\\n"
"Content-Type: text/plain; charset=UTF-8\\n"
"Plural-Forms: ${rule}\\n"

${body.trim()}
`;
const entry = (msgid: string, msgstr = '') => `msgid "${msgid}"\nmsgstr "${msgstr}"\n`;
const plural = (one: string, other: string, ...forms: string[]) =>
  `msgid "${one}"\nmsgid_plural "${other}"\n${forms.map((form, i) => `msgstr[${i}] "${form}"\n`).join('')}`;
const pot = (...entries: string[]) =>
  po('', entries.join('\n'), 'nplurals=INTEGER; plural=EXPRESSION;');
const replaceIn = (path: string, from: string, to: string) =>
  write({ [path]: read(path).replace(from, to) });

/** gettext is the judge of every PO file that a test leaves, unless it is named as broken. */
function expectCompiled() {
  for (const path of Object.keys(snapshot()).filter((each) => /(?<!broken.*)\.po$/.test(each))) {
    const { status, stderr, error } = spawnSync('msgfmt', ['--check', '--output-file=-', path]);
    expect(error ?? (status ? `${stderr}` : 'accepted')).toBe('accepted');
  }
}

describe('dictionaries as PO', () => {
  it("take the showcase's there and back unchanged", async () => {
    workspace({});
    const showcase = join(__dirname, '../../../showcase');
    for (const path of [
      'i18n',
      'src/app/help/i18n',
      'src/app/network/i18n',
      'i18n-store.config.json',
    ])
      cpSync(join(showcase, path), path, { recursive: true });
    const before = snapshot();
    await cli('convert --out po/{language}.po');
    expectCompiled();
    expect(read('po/ar.po')).toContain('msgstr[5]');
    const takeBack = `convert ${Object.keys(snapshot())
      .filter((path) => path.endsWith('.po'))
      .join(' ')}`;
    expect((await cli(`${takeBack} --force`)).code).toBe(0);
    expect(snapshot()).toMatchObject(before);

    const translations = Object.keys(before).filter((path) => /i18n\/.*(?<!en)\.json$/.test(path));
    const messages = translations.map(readJson);
    for (const path of translations) rmSync(path);
    expect((await cli(takeBack)).code).toBe(0);
    expect(translations.map(readJson)).toEqual(messages);
  });

  it('have the key as their context, and a plain plural as gettext has it', async () => {
    workspace({ [EN]: { cart: { n: FILES } }, [PL]: { cart: { n: PLIKI } } });
    await cli('convert --out pl.po');
    expect(read('pl.po')).toContain(
      `msgctxt "cart.n"\n${plural('# file', '# files', '# plik', '# pliki', '# plików', '# pliku')}`,
    );
    expectCompiled();
  });

  it('keep a plural as ICU in all files if one language needs that', async () => {
    const german = '{n, plural, =0 {keine} one {# Datei} other {# Dateien}}';
    workspace({ [EN]: { n: FILES }, [DE]: { n: german }, [PL]: { n: PLIKI } });
    await cli('convert --out po/{language}.po');
    await cli('convert --out po/app.pot');
    for (const path of ['de.po', 'pl.po', 'app.pot'])
      expect(read(`po/${path}`)).toContain(`msgid "${FILES}"`);
  });

  it.each(['', ' a "b" \\ c\t\r\n d ', 'line\n', '#~ no', 'bell\x07 \\303', '😀 '.repeat(60)])(
    'carry the text %j',
    async (text) => {
      workspace({ [EN]: { 'a "b"': 'A' }, [DE]: { 'a "b"': text, own: 'nur hier' } });
      await cli('convert --out de.po');
      await cli('convert de.po --out back');
      expect([readJson('back/en.json'), readJson('back/de.json')]).toEqual([
        readJson(EN),
        readJson(DE),
      ]);
      expectCompiled();
    },
  );

  describe('on their way to translators and back', () => {
    beforeEach(async () => {
      workspace({ [EN]: { a: 'Save', b: 'Open' }, [DE]: { a: 'Speichern', b: 'Öffnen' } });
      await cli('convert --out de.po');
    });

    it('show a changed source as fuzzy, until the translator clears that', async () => {
      replaceIn('de.po', 'msgctxt "a"', '# Checked with sales.\nmsgctxt "a"');
      replaceIn(EN, 'Save', 'Save all');
      await cli('convert --out de.po');
      expect(read('de.po')).toContain(
        `# Checked with sales.\n#, fuzzy\n#| msgctxt "a"\n#| msgid "Save"\nmsgctxt "a"\n${entry('Save all', 'Speichern')}`,
      );
      replaceIn('de.po', '#, fuzzy\n', '');
      await cli('convert de.po');
      expect(await report('check --no-code')).toMatchObject({
        problems: [],
        coverage: [{}, { needsReview: 0 }],
      });
    });

    it('take a fuzzy text as to review', async () => {
      replaceIn('de.po', 'msgctxt "a"', '#, fuzzy\nmsgctxt "a"');
      replaceIn('de.po', 'Speichern', 'Sichern');
      await cli('convert de.po');
      expect([readJson(DE).a, (await report('check --no-code')).coverage[1].needsReview]).toEqual([
        'Sichern',
        1,
      ]);
    });

    it('write over no text that is not taken back yet', async () => {
      replaceIn('de.po', 'Speichern', 'Sichern');
      expect((await cli('convert --out de.po')).err).toContain('would-lose-text');
    });

    it('take a return to an earlier wording as an edit', async () => {
      replaceIn('de.po', 'Speichern', 'Sichern');
      await cli('convert de.po');
      await cli('convert --out de.po');
      replaceIn('de.po', 'Sichern', 'Speichern');
      expect((await cli('convert --out de.po')).err).toContain('would-lose-text');
      await cli('convert de.po');
      expect(readJson(DE).a).toBe('Speichern');
    });

    it('undo no correction when an old copy is put in their place', async () => {
      const copy = read('de.po');
      replaceIn(DE, 'Speichern', 'Sichern');
      await cli('convert --out de.po');
      write({ 'de.po': copy.replace('Öffnen', 'Auf') });
      await cli('convert de.po');
      expect(readJson(DE)).toEqual({ a: 'Sichern', b: 'Auf' });
    });

    it("let no other copy undo a translator's fuzzy text or flag", async () => {
      write({ 'inbox/de.po': read('de.po').replace('Speichern', 'Ablegen') });
      write({
        'de.po': read('de.po')
          .replaceAll('msgctxt "', '#, fuzzy\nmsgctxt "')
          .replace('Speichern', 'Sichern'),
      });
      expect((await cli('convert de.po')).out).toContain('Now marked for review: "b" in de.');
      expect((await cli('convert inbox')).out).toContain('changed too');
      expect([readJson(DE).a, (await report('check --no-code')).coverage[1].needsReview]).toEqual([
        'Sichern',
        2,
      ]);
    });

    it('leave out an edit of a key that was renamed meanwhile', async () => {
      replaceIn('de.po', 'Speichern', 'Sichern');
      await cli('rename a z');
      expect((await cli('convert de.po')).out).toContain('no longer has this key');
      expect(readJson(DE)).toEqual({ z: 'Speichern', b: 'Öffnen' });
    });

    it('follow a copy that came back elsewhere', async () => {
      write({ 'inbox/de.po': read('de.po').replace('Speichern', 'Sichern') });
      await cli('convert inbox');
      replaceIn('inbox/de.po', 'Sichern', 'Ablegen');
      await cli('convert inbox');
      await cli('convert de.po');
      expect([(await cli('convert --out de.po')).code, readJson(DE).a]).toEqual([0, 'Ablegen']);
      expect(read('de.po')).toContain('Ablegen');
    });

    it("keep a translator's approval through another export", async () => {
      replaceIn(EN, 'Save', 'Save all');
      await cli('convert --out de.po');
      replaceIn('de.po', '#, fuzzy\n', '');
      await cli('convert --out de.po');
      await cli('convert de.po');
      expect((await report('check --no-code')).problems).toEqual([]);
    });

    it('show the gap where the project has dropped a translation', async () => {
      write({ [DE]: { a: null, b: 'Öffnen' } });
      await cli('convert --out de.po');
      expect(read('de.po')).toContain(entry('Save'));
    });

    it('make a key that is gone obsolete', async () => {
      write({ [EN]: { b: 'Open' }, [DE]: { b: 'Öffnen' } });
      await cli('convert --out de.po');
      expect(read('de.po')).toMatch(
        /\n\n#~ msgctxt "a"\n#~ msgid "Save"\n#~ msgstr "Speichern"\n$/,
      );
    });

    it('are known by their keys if a tool drops our header', async () => {
      replaceIn('de.po', '"X-Message-Keys: msgctxt\\n"\n', '');
      replaceIn('de.po', 'Speichern', 'Sichern');
      await cli('convert de.po');
      replaceIn(DE, 'Öffnen', 'Auf');
      expect((await cli('convert --out de.po')).code).toBe(0);
      expect([readJson(DE), read('de.po').match(/msgctxt "/g)?.length]).toEqual([
        { a: 'Sichern', b: 'Auf' },
        2,
      ]);
    });
  });

  it('never turn a plural with forms still to do into a finished one', async () => {
    workspace({ [EN]: { n: FILES }, [PL]: {}, [DE]: {} });
    await cli('convert --out po/{language}.po');
    replaceIn('po/pl.po', 'msgstr[0] ""', 'msgstr[0] "# plik"');
    write({ [DE]: { n: FILES.replace('one', '=0 {keine} one') } });
    expect((await cli('convert --out po/{language}.po')).err).toContain('in "de" their branches');
    expect([(await cli('convert po/pl.po')).code, readJson(PL)]).toEqual([1, {}]);
    expect(read('po/pl.po')).toContain('msgstr[0] "# plik"');
  });

  it('take an apostrophe in a plural form as typed', async () => {
    workspace({ [EN]: { n: FILES }, [DE]: { n: FILES } });
    await cli('convert --out de.po');
    replaceIn(
      'de.po',
      'msgstr[0] "# file"\nmsgstr[1] "# files"',
      `msgstr[0] "# d'"\nmsgstr[1] "l'# x"`,
    );
    await cli('convert de.po');
    expect(readJson(DE).n).toBe("{n, plural, one {# d''} other {l''# x}}");
  });

  it('keep their form for fractions when a tool has dropped it', async () => {
    workspace({ [EN]: { n: FILES }, [PL]: { n: PLIKI } });
    await cli('convert --out pl.po');
    replaceIn('pl.po', 'nplurals=4', 'nplurals=3');
    replaceIn('pl.po', 'msgstr[3] "# pliku"\n', '');
    expect([(await cli('convert pl.po')).code, readJson(PL).n]).toEqual([0, PLIKI]);
  });

  it('take a file whose msgid is the key', async () => {
    workspace({ [EN]: { hi: 'Hi {name}' }, 'de.po': po('de', entry('hi', 'Hallo {name}')) });
    await cli('convert de.po');
    expect(await report('check --no-code')).toMatchObject({
      problems: [],
      coverage: [{}, { translated: 1, needsReview: 0 }],
    });
  });
});

describe("a PO file of gettext's own kind", () => {
  const toJson = async (file: string | Buffer, flags = '') => {
    workspace({ 'in.po': file });
    const result = await cli(`convert in.po --out out/{language}.json --flat ${flags}`);
    const path = Object.keys(snapshot()).find((each) => /^out\/(?!en\.)/.test(each));
    return { ...result, path, messages: path && readJson(path) };
  };

  it('has its source, with any context, as the key', async () => {
    const body = `msgctxt "verb"\n${entry('Open', 'Öffnen')}\n${entry('Open', 'Offen')}${entry('New')}\n#~ msgid "Old"\n#~ msgstr "Alt"`;
    expect((await toJson(po('de', body))).messages).toEqual({
      'verb|Open': 'Öffnen',
      Open: 'Offen',
    });
    expect(readJson('out/en.json')).toEqual({ 'verb|Open': 'Open', Open: 'Open', New: 'New' });
  });

  it.each([
    ['pl', POLISH, ['%d a', '%d b', '%d c'], 'one {# a} few {# b} many {# c} other {# c}'],
    ['fr', 'nplurals=2; plural=n > 1;', ['a', 'b'], 'one {a} other {b}'],
    ['fr', 'nplurals=2; plural=n != 1;', ['a', 'b'], '=0 {b} one {a} other {b}'],
    [
      'lv',
      'nplurals=3; plural=n%10==1 && n%100!=11 ? 0 : n%10==0 || n%100>10 && n%100<20 ? 2 : 1;',
      ['a', 'b', 'c'],
      'zero {c} one {a} other {b}',
    ],
    [
      'cs',
      'nplurals=4; plural=n==1 ? 0 : n>=2 && n<=4 ? 1 : n%1!=0 ? 2 : 3;',
      ['a', 'b', 'c', 'd'],
      'one {a} few {b} many {c} other {d}',
    ],
    [
      'es',
      'nplurals=3; plural=n==1 ? 0 : n!=0 && n%1000000==0 ? 1 : 2;',
      ['a', 'b', 'c'],
      'one {a} many {b} other {c}',
    ],
    ['ja', 'nplurals=1; plural=0;', ["#%d {x y} l'"], "other {'#'# '{'x y'}' l''}"],
  ])('has the plurals of %s with %s', async (language, rule, forms, branches) => {
    const { messages } = await toJson(po(language, plural('%d file', '%d files', ...forms), rule));
    expect(messages).toEqual({ '%d file': `{count, plural, ${branches}}` });
  });

  it('counts by the param that it prints, and shows its apostrophes', async () => {
    const body = `${plural('A file', '{total} files', 'Eine', '{total} Stück')}\n${entry("See '{path}'", "Siehe '{path}'")}`;
    expect(Object.values((await toJson(po('de', body))).messages)).toEqual([
      '{total, plural, one {Eine} other {{total} Stück}}',
      "Siehe ''{path}''",
    ]);
  });

  it.each([
    [
      'A file in {folder}',
      'Files in {folder}',
      '{count, plural, one {A file in {folder}} other {Files in {folder}}}',
    ],
    [
      '{size} in {n_files:L}',
      '{size} in {n_files:L} files',
      '{n_files, plural, one {{size} in #} other {{size} in # files}}',
    ],
    ['{days:L} day', '{days:L} days', '{days, plural, one {# day} other {# days}}'],
  ])('finds the number in %s', async (one, other, message) => {
    const { messages } = await toJson(po('de', plural(one, other, one, other)));
    expect(messages).toEqual({ [one]: message });
  });

  it('has a plural with a form still to do left out', async () => {
    const { code, out } = await toJson(po('pl', plural('a', 'b', 'x', '', 'z'), POLISH));
    expect([code, out]).toEqual([1, expect.stringContaining('Only some of its plural forms')]);
  });

  it.each([
    ['sr_RS.UTF-8@latin', 'sr-Latn-RS'],
    ['pt_BR', 'pt-BR'],
  ])('is in %s', async (locale, tag) => {
    expect((await toJson(po(locale, entry('a', 'b')))).path).toBe(`out/${tag}.json`);
  });

  it.each([
    ['ISO-8859-2', 'żółć'],
    ['Shift_JIS', '表示'],
  ])('may be in %s', async (charset, text) => {
    const file = iconv.encode(po('pl', entry('a', text)).replace('UTF-8', charset), charset);
    expect((await toJson(file)).messages).toEqual({ a: text });
  });

  it('may spell bytes as C does', async () => {
    expect((await toJson(po('de', entry('a', '\\303\\244\\x41\\a\\\\101')))).messages).toEqual({
      a: 'äA\x07\\101',
    });
  });

  it.each([
    ['msgid "a"\nmsgstr "say "b""', 'in.po:9:1: This line is not PO'],
    ['msgid "a"\nmsgstr "open', 'in.po:9:1: This line is not PO'],
    ['<<<<<<< HEAD', 'in.po:8:1: This line is not PO. Resolve the conflict'],
    ['msgid "a"\nmsgid "b"\nmsgstr ""', 'in.po:9:1: This line is out of place'],
    ['msgid "a"', 'in.po:8:1: The file ends'],
    [
      'msgid "a"\nmsgid_plural "b"\nmsgstr[1] "x"\nmsgstr[0] "y"',
      'in.po:11:1: This msgstr does not fit',
    ],
  ])('is refused by line for %j', async (body, error) => {
    expect(await toJson(po('de', body))).toMatchObject({
      code: 2,
      err: expect.stringContaining(error),
    });
  });

  it('is refused with the line ends of old Macs', async () => {
    const { err } = await toJson(po('de', entry('a', 'b')).replaceAll('\n', '\r'));
    expect(err).toContain('Save it with LF');
  });

  it.each(['n ? process.exit() : 0', 'n + 5'])('is refused for the formula %s', async (formula) => {
    const { err } = await toJson(
      po('de', plural('a', 'b', 'x', 'y'), `nplurals=2; plural=${formula};`),
    );
    expect(err).toContain('Plural-Forms is broken');
  });

  it('keeps its comments and references in XLIFF', async () => {
    workspace({
      'de.po': po('de', `#. On a button\n#: src/a.ts:3\n#, fuzzy\n${entry('Go', 'Los')}`),
    });
    await cli('convert de.po --out de.xlf');
    expect(unitsIn('de.xlf')).toEqual([['Go', 'needs-review', 'Los']]);
    expect(read('de.xlf')).toMatch(/src\/a\.ts[^]*On a button|On a button[^]*src\/a\.ts/);
  });
});

describe('a project of PO files', () => {
  const project = (template: string[], german: string) =>
    workspace({ 'po/app.pot': pot(...template), 'po/de.po': po('de', german) });
  afterEach(expectCompiled);

  it.each(['\n', '\r\n'])('is merged with all else as it was (%j)', async (eol) => {
    const odd = `#  Mine,   really\n#, max-length:9\nmsgid ""\n"Ke" "ep"\nmsgstr   "Bleibt"\n`;
    const body = `${odd}\n\n#: old.ts:1\n${entry('Gone', 'Weg')}\n${entry('Never')}\n#~ msgid "Back"\n#~ msgstr "Zurück"`;
    project(
      [entry('Keep'), `#. Hint\n#: a.ts:2\n#, c-format\n${entry('New %s')}`, entry('Back')],
      body,
    );
    write({ 'po/de.po': read('po/de.po').replaceAll('\n', eol) });
    await cli('merge');
    const merged = `${odd}\n#. Hint\n#: a.ts:2\n#, c-format\n${entry('New %s')}\n${entry('Back', 'Zurück')}\n#~ msgid "Gone"\n#~ msgstr "Weg"`;
    expect(read('po/de.po')).toBe(po('de', merged).replaceAll('\n', eol));
    expect((await cli('merge --check')).code).toBe(0);
  });

  it.each([
    ['Delete all of these files', 'Delete all of those files'],
    ['Hello {a} and {b}', 'Hello {b} and {a}'],
    ['Done\\n', 'Done'],
  ])('carries the translation of %j over to %j, as fuzzy', async (old, fresh) => {
    const text = `{a} ${old.endsWith('n') ? '\\n' : '{b}'}`;
    project([entry(fresh)], entry(old, text));
    await cli('merge');
    expect(read('po/de.po')).toBe(po('de', `#, fuzzy\n#| msgid "${old}"\n${entry(fresh, text)}`));
  });

  it('follows a message that becomes a plural', async () => {
    project([plural('File', 'Files', '', '')], entry('File', 'Datei'));
    await cli('merge');
    expect(read('po/de.po')).toContain(
      `#, fuzzy\n#| msgid "File"\n${plural('File', 'Files', 'Datei', 'Datei')}`,
    );
  });

  it.each([
    ['locale/de/LC_MESSAGES/app.po', 'locale/ar_EG/LC_MESSAGES/app.po'],
    ['locale/app.de.po', 'locale/app.ar-EG.po'],
  ])('starts a language beside %s', async (existing, fresh) => {
    workspace({ 'locale/app.pot': pot(plural('a', 'b', '', '')), [existing]: po('de', '') });
    await cli('merge --languages ar-EG');
    expect(read(fresh)).toMatch(/Language: ar_EG[^]*nplurals=6[^]*msgstr\[5\] ""\n$/);
  });

  it('follows a plural that becomes a plain message, and keeps its other forms as comments', async () => {
    project([entry('%d file')], plural('%d file', '%d files', '%d Datei', '%d Dateien'));
    await cli('merge');
    expect(read('po/de.po')).toMatch(
      /# Plural form: %d Dateien\n#, fuzzy\n[^]*\nmsgstr "%d Datei"\n/,
    );
  });

  it.each(['Größe', '%d von %s', '100% %s von %d'])(
    'doubts %j when the template names a format',
    async (text) => {
      project([`#, c-format\n${entry('%s of %d')}`], entry('%s of %d', text));
      await cli('merge');
      expect(read('po/de.po')).toContain('#, fuzzy, c-format');
    },
  );

  it('tells a context from a msgid that looks like one', async () => {
    const both = (text = '') => [
      `msgctxt "menu"\n${entry('Open', text)}`,
      entry('menu|Open', text),
    ];
    project(both(), both('Auf').join('\n'));
    expect((await cli('merge --check')).code).toBe(0);
  });

  it('keeps a charset until a text needs more', async () => {
    workspace({ 'po/app.pot': pot(entry('a'), entry('ö')) });
    write({
      'po/de.po': iconv.encode(po('de', entry('a', 'ä')).replace('UTF-8', 'ISO-8859-1'), 'latin1'),
    });
    await cli('merge');
    expect(readFileSync('po/de.po', 'latin1')).toMatch(/8859-1[^]*"ä"[^]*"ö"/);
    write({ 'po/app.pot': pot(entry('a'), entry('→')) });
    expect((await cli('merge')).err).toContain('becomes UTF-8');
    expect(read('po/de.po')).toMatch(/charset=UTF-8[^]*"ä"[^]*"→"/);
  });

  it('is checked', async () => {
    const template = [
      entry('Hi {name}'),
      `#, c-format\n${entry('%d left')}`,
      entry('Doubt'),
      entry('Gap'),
    ];
    const german = [
      entry('Hi {name}', 'Hallo'),
      `#, c-format\n${entry('%d left', '%s übrig')}`,
      `#, fuzzy\n${entry('Doubt', 'Hm')}`,
      entry('Extra', 'x'),
    ];
    workspace({ 'broken/app.pot': pot(...template), 'broken/de.po': po('de', german.join('\n')) });
    const { problems, coverage } = await report('check --catalogue broken/app.pot');
    expect(
      problems.map(({ rule, key, line }: Record<string, string>) => `${line} ${rule} ${key}`),
    ).toEqual([
      '1 missing-translation Gap',
      '8 param-mismatch Hi {name}',
      '12 invalid-target %d left',
      '19 extra-key Extra',
    ]);
    expect(coverage[1]).toEqual({ language: 'de', translated: 3, needsReview: 1, total: 4 });
  });

  it('has its sources in the English file, if that is named as the master', async () => {
    workspace({
      'po/en.po': po('en', `${entry('hi', 'Hi {name}')}\n${entry('bye', 'Bye')}`),
      'po/de.po': po('de', entry('hi', 'Hallo {name}')),
    });
    await cli('merge --catalogue po/en.po');
    expect(read('po/de.po')).toBe(po('de', `${entry('hi', 'Hallo {name}')}\n${entry('bye')}`));
    expect((await report('check --catalogue po/en.po')).problems).toMatchObject([{ key: 'bye' }]);
  });

  it('is no project beside dictionaries', async () => {
    workspace({
      [EN]: { a: 'A' },
      [DE]: { a: 'Ä' },
      'po/app.pot': pot(entry('b')),
      'po/de.po': po('de', ''),
    });
    expect((await cli('check --no-code --strict')).code).toBe(0);
  });

  it('takes a sheet back, but no plural that its forms cannot say', async () => {
    project([plural('%d a', '%d as', '', ''), plural('%d b', '%d bs', '', '')], '');
    write({
      'in.csv':
        'key,de\n%d a,"{count, plural, one {# x} other {# y}}"\n%d b,"{count, plural, =0 {o} one {# x} other {# y}}"',
    });
    expect((await cli('convert in.csv')).out).toContain('a text of its own for 0');
    expect(read('po/de.po').trim()).toBe(po('de', plural('%d a', '%d as', '%d x', '%d y')).trim());
  });

  it('is translated by a machine as fuzzy, and approved', async () => {
    const service = await chatServer();
    service.translate = () => PLIKI.replace('n,', 'count,');
    workspace({
      'po/app.pot': pot(plural('%d file', '%d files', '', '')),
      'po/pl.po': po('pl', '', POLISH),
    });
    await cli(`translate --provider openai --model tiny --endpoint ${service.endpoint}`);
    await service.close();
    const done = plural('%d file', '%d files', '%d plik', '%d pliki', '%d plików');
    expect(read('po/pl.po')).toContain(`#, fuzzy\n${done}`);
    await cli('approve *');
    expect(read('po/pl.po')).toContain(`\n\n${done}`);
  });
});

it("takes Angular's catalogues to PO and back", async () => {
  const name = '<x id="PH" equiv-text="name"/>';
  workspace({ 'messages.xlf': xliff(unit('a', `Hi ${name}`)), 'messages.de.xlf': xliff() });
  await cli('convert --out de.po');
  replaceIn('de.po', 'msgid "Hi {{PH}}"\nmsgstr ""', 'msgid "Hi {{PH}}"\nmsgstr "{{PH}}, hallo"');
  await cli('convert de.po');
  expect(read('messages.de.xlf')).toContain(`<target state="translated">${name}, hallo</target>`);
});
