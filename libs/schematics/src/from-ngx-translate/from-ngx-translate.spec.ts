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

it.each([15, 17, 18])(
  'leaves the imports of version %i to the alias, but for deep ones',
  async (major) => {
    const code = (deep: string) => `// ${OLD}
    import { _, TranslateService } from ${OLD};
    import { LangChangeEvent } from ${deep};
    export * from ${OLD};
    type T = import(${deep}).Language;
    jest.mock(${OLD}, () => import(${OLD}));
    const label = '@ngx-translate/core/lib/x';`;
    const untouched = {
      'src/i18n/en.json': `{ "a":  "${OLD}" }`,
      'node_modules/x/index.d.ts': `export * from ${OLD};`,
      'projects/ui/index.ts': `export { TranslatePipe } from ${OLD};`,
    };
    const result = await migrate(
      major,
      code("'@ngx-translate/core/lib/translate.service'"),
      untouched,
    );
    expect(result.code).toBe(code(OLD));
    expect(result).toMatchObject({ files: untouched, notes: [], installs: 1 });
  },
);

it('has a library of the workspace declare what its types may import', async () => {
  const path = 'projects/ui/package.json';
  const manifest =
    '\uFEFF{\r\n\t"peerDependencies": {\r\n\t\t"@ngx-translate/core": "*"\r\n\t}\r\n}';
  const { files, notes } = await migrate(18, '', { [path]: manifest });
  expect(JSON.parse(files[path]!.slice(1))).toEqual({
    peerDependencies: { '@ngx-translate/core': '*', 'ngx-i18n-store': '*' },
    peerDependenciesMeta: { 'ngx-i18n-store': { optional: true } },
  });
  expect(linesOf(notes)).toEqual([`${path}:3`]);
});

it('installs an alias of the same version', async () => {
  const installed = { 'node_modules/@ngx-translate/core/package.json': '{"version":"16.0.4"}' };
  const { files } = await migrate(16, '', installed);
  const folder = JSON.parse(files['package.json']!).dependencies['@ngx-translate/core'].slice(5);
  const manifest = JSON.parse(files[`${folder}/package.json`]!);
  expect(manifest).toMatchObject({ name: '@ngx-translate/core', version: '16.0.4' });
  expect(files[`${folder}/index.mjs`]).toContain(`export * from ${NEW}`);
  expect(files[`${folder}/index.d.ts`]).toContain('TranslateNoOpLoader as TranslateFakeLoader');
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
  expect([result.code, result.notes.length]).toEqual([code(OLD, after), notes]);
});

const linesOf = (notes: string[]) => notes.map((note) => /^ {2}(\S+:\d+): /.exec(note)![1]).sort();

it('leads version 18 to its own entry point, and rewrites nothing', async () => {
  const code = `import * as t from ${OLD};
    @Component({ templateUrl: './a.html', providers: t.provideChildTranslateService({ loader }) })
    class A { i18n = inject(t.TranslateService); a = effect(() => this.i18n.currentLang() === null); }`;
  const html = { 'src/a.html': '{{ i18n.currentLang() }}' };
  const result = await migrate(18, code, html);
  expect(result).toMatchObject({ code, files: html, notes: [] });
  expect(result.files['vendor/ngx-translate-core/index.mjs']).toBe(
    "export * from 'ngx-i18n-store/ngx-translate-18';\n",
  );
});

it('keeps a workspace on the entry point that its code was rewritten for', async () => {
  const alias = {
    'vendor/ngx-translate-core/package.json': '{ "version": "18.0.0" }',
    'vendor/ngx-translate-core/index.mjs': `export * from ${NEW};`,
  };
  const result = await migrate(18, `import { _ } from ${NEW};`, alias);
  expect(result.files).toMatchObject(alias);
  expect(linesOf(result.notes)).toEqual(['src/a.ts:1', 'vendor/ngx-translate-core/index.mjs:1']);
});

it('names what reaches into the insides of version 18', async () => {
  const { notes } = await migrate(
    18,
    `import { TranslateService, TranslateStore } from ${OLD};
    class A extends TranslateService {
      override changeLang() {}
      b = () => this.lastUseLanguage ?? this.currentLoader;
    }
    const t = inject(TranslateService), other = { changeLang: t['currentLoader'] };
    (t as any)._currentLang.set('de');
    spyOn(t, 'keyToObject');
    const stub = { provide: TranslateStore, useValue: {} };`,
  );
  expect(linesOf(notes)).toEqual([3, 4, 7, 8, 9].map((line) => `src/a.ts:${line}`));
});

it('names each read that an effect now tracks', async () => {
  const { notes } = await migrate(
    17,
    `import { TranslateService } from ${OLD};
    class A {
      t = inject(TranslateService);
      a = effect(() => { if (this.t.currentLang !== saved()) this.t.use(saved()); });
      b = effect(() => this.show(this.label()));
      label = computed(() => this.t.getCurrentLang());
      show() { return this.t.instant('a') + this.show(); }
      c = effect(() => { untracked(() => this.t.instant('a')); x.subscribe(() => this.t.langs); });
      d() { return this.t.instant('a'); }
    }`,
  );
  expect(linesOf(notes)).toEqual(['src/a.ts:4', 'src/a.ts:6', 'src/a.ts:7']);
});

it('names what differs outside the code', async () => {
  const code = `import { TranslateModule } from ${OLD};\n@Component({ templateUrl: './a.html' }) class A {}`;
  const { notes } = await migrate(17, code, {
    'src/a.html':
      '<p translate>a</p><p translate="no">{{ a }}</p>\r\n<p class="a>b" translate>\n{{ key }}</p>',
    'src/i18n/de.json': '{\n"a": null,\n"b": null }',
    'apps/web/package.json': '{\n"dependencies": { "@ngx-translate/core": "17" } }',
    Dockerfile: 'FROM node\r\nCOPY package*.json ./\r\nRUN npm ci',
    '.gitignore': 'dist\n/vendor/\nvendor.js',
  });
  const files = [
    '.gitignore',
    'Dockerfile',
    'apps/web/package.json',
    'src/a.html',
    'src/i18n/de.json',
  ];
  expect(linesOf(notes)).toEqual(files.map((file) => `${file}:2`));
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
