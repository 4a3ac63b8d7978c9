import { type Files, newWorkspace, run } from '../test-support/run-schematic';

const OLD = "'@ngx-translate/core'";
const NEW = "'ngx-i18n-store/ngx-translate'";

/** Migrates a file, and checks that a second run changes nothing and has the same to say. */
async function migrate(major: number, code: string, more: Files = {}) {
  const dependencies = { '@angular/core': '22', '@ngx-translate/core': `^${major}.0.0` };
  const before = { 'package.json': JSON.stringify({ dependencies }), 'src/a.ts': code, ...more };
  const first = await run('ng-add', before);
  expect(await run('from-ngx-translate', first.files)).toEqual({ ...first, installs: 0 });
  const notes = first.log.split('\n').filter((line) => line.startsWith('  '));
  return { ...first, code: first.files['src/a.ts'], notes };
}

it('rewrites each kind of import, and nothing else', async () => {
  const code = (module: string, names: string) => `// ${OLD}
    import { ${names} } from ${module};
    export * from ${module};
    type T = import(${module}).Language;
    jest.mock(${module}, () => import(${module}));
    const label = ${OLD};`;
  const untouched = {
    'src/i18n/en.json': `{ "a":  "${OLD}" }`,
    'node_modules/x/index.d.ts': `export * from ${OLD};`,
  };
  const result = await migrate(15, code(OLD, 'TranslateFakeLoader'), untouched);
  expect(result.code).toBe(code(NEW, 'TranslateNoOpLoader as TranslateFakeLoader'));
  expect(result).toMatchObject({ files: untouched, notes: [], installs: 1 });
});

it('installs an alias of the same version', async () => {
  const installed = { 'node_modules/@ngx-translate/core/package.json': '{"version":"16.0.4"}' };
  const { files } = await migrate(16, '', installed);
  const folder = JSON.parse(files['package.json']!).dependencies['@ngx-translate/core'].slice(5);
  const manifest = JSON.parse(files[`${folder}/package.json`]!);
  expect(manifest).toMatchObject({ name: '@ngx-translate/core', version: '16.0.4' });
  expect(files[`${folder}/index.mjs`]).toContain(`export * from ${NEW}`);
});

it.each([
  [15, "{ defaultLanguage: 'en' }", "{ fallbackLang: 'en' }", 0],
  [16, '{ useDefaultLang: true, defaultLanguage }', '{ fallbackLang: defaultLanguage }', 0],
  [17, "{ defaultLanguage: 'en', useDefaultLang: true }", "{ fallbackLang: 'en', }", 0],
  [17, "{ defaultLanguage: 'en' }", "{ defaultLanguage: 'en' }", 1],
  [16, '{ useDefaultLang: false }', '{ useDefaultLang: false }', 1],
  [16, 'config', 'config', 1],
])('turns the set-up of version %i, %s, into %s', async (major, before, after, notes) => {
  const code = (module: string, config: string) =>
    `import { TranslateModule as M } from ${module};\nM.forRoot(${config});`;
  const result = await migrate(major, code(OLD, before));
  expect([result.code, result.notes.length]).toEqual([code(NEW, after), notes]);
});

it("keeps the meaning of version 18's children and currentLang", async () => {
  const code = (module: string, local: string, read: string) => `import * as t from ${module};
    @Component({ templateUrl: './a.html', providers: t.provideChildTranslateService({ loader${local} }) })
    class A { i18n = inject(t.TranslateService); a = this.i18n.${read}() + other.currentLang(); }`;
  const html = { 'src/a.html': '{{ i18n.currentLang() }} {{ other.currentLang() }}' };
  const result = await migrate(18, code(OLD, '', 'currentLang'), html);
  expect(result.code).toBe(code(NEW, ', local: true', 'getCurrentLang'));
  expect(result.files['src/a.html']).toBe('{{ i18n.getCurrentLang() }} {{ other.currentLang() }}');
});

it('lists what it cannot change, with file and line', async () => {
  const { notes } = await migrate(
    15,
    `import { TranslatePipe, TranslateService, USE_STORE } from ${OLD};
    class A extends TranslatePipe {
      constructor(private t: TranslateService) {
        this.t.currentLang = 'de';
        t.getTranslation('de');
        t.onLangChange.emit();
        t.use('de');
        t.get('a');
        new TranslateService(store);
        other.getTranslation(t.currentLang);
        t.onLangChange.asObservable();
      }
    }`,
  );
  const lines = notes.map((note) => Number(/^ {2}src\/a\.ts:(\d+): /.exec(note)![1]));
  expect(lines.sort((a, b) => a - b)).toEqual([1, 2, 4, 5, 6, 8, 9, 11]);
});

it('says which part of the usual set-up it leaves to the user', async () => {
  const files = await newWorkspace({ ssr: true });
  files['package.json'] = JSON.stringify({ dependencies: { '@ngx-translate/core': '^17.0.0' } });
  const { log } = await run('ng-add', files, { languages: 'en,de' });
  expect(log).toMatch(/--languages was not used[^]*withServerRendering\(\)/);
});

it('refuses a version that it does not know', () =>
  expect(migrate(14, '')).rejects.toThrow('15 to 18, but this one has 14.0.0'));
