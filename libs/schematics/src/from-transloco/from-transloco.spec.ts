import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Files, run } from '../test-support/run-schematic';
import { OFFERED } from './offered';

const OLD = "'@jsverse/transloco'";

/** Migrates a file, and checks that a second run changes nothing and has the same to say. */
async function migrate(version: string, code: string, more: Files = {}, packages: Files = {}) {
  const dependencies = {
    '@angular/core': '22',
    '@ngrx/signals': '22',
    '@jsverse/transloco': version,
    ...packages,
  };
  const manifest = JSON.stringify({ dependencies }, null, 2);
  const first = await run('ng-add', { 'package.json': manifest, 'src/a.ts': code, ...more });
  expect(await run('from-transloco', first.files)).toEqual({ ...first, installs: 0 });
  const places = [...first.log.matchAll(/^ {2}(\S+:\d+): /gm)].map(([, place]) => place);
  return { ...first, code: first.files['src/a.ts'], places };
}

it('installs an alias with what the plug-ins need, and rewrites nothing', async () => {
  const code = `import { provideTransloco, type HashMap, TranslocoService } from ${OLD};
    import { marker } from '@jsverse/transloco-keys-manager/marker';
    inject(TranslocoService).selectTranslate(marker('a'), {}, ['a', 'b']);`;
  const installed = { version: '8.1.0', dependencies: { tslib: '2', '@jsverse/utils': '1' } };
  const more = { 'node_modules/@jsverse/transloco/package.json': JSON.stringify(installed) };
  const result = await migrate('^8.0.0', code, more, { '@jsverse/transloco-locale': '^8.0.0' });
  expect(result).toMatchObject({ code, places: [], installs: 1 });

  const folder = JSON.parse(result.files['package.json']!).dependencies['@jsverse/transloco'].slice(
    5,
  );
  const { version, dependencies } = JSON.parse(result.files[`${folder}/package.json`]!);
  expect([version, dependencies]).toEqual(['8.1.0', { '@jsverse/utils': '1' }]);
  expect(result.files[`${folder}/index.mjs`]).toBe("export * from 'ngx-i18n-store/transloco';\n");
});

it('names what it does not offer, with file and line', async () => {
  const { code, places } = await migrate(
    '8.4.0',
    `import { TranslocoService } from ${OLD};
    import { LangResolver } from '@jsverse/transloco/lib/lang-resolver';
    class A extends TranslocoService { override _handleMissingKey() {} }
    class B {
      readonly #t = inject(TranslocoService);
      a = () => (this.#t as any).cache.clear();
      b = () => this.#t['translations'] ?? this.#t.config.defaultLang;
    }`,
    { 'angular.json': '{ "cli": {\n"schematicCollections": ["@jsverse/transloco"] } }' },
    { 'ngx-transloco-markup': '^6.0.0' },
  );
  expect(code).toContain(`{ LangResolver } from ${OLD}`);
  expect(places.sort()).toEqual([
    'angular.json:2',
    'package.json:6',
    ...[2, 3, 6, 7].map((line) => `src/a.ts:${line}`),
  ]);
});

it('names where version 8 differs from version 7', async () => {
  const { places } = await migrate(
    '7.6.1',
    `import { FunctionalTranspiler, provideTranslocoScope as scope } from ${OLD};
    const a = [scope('a')], b = [scope('a', 'b')];
    const c = [scope('a'),
      scope('b')];
    service.selectTranslate('a', {}, ['a', 'b']);`,
  );
  expect(places).toEqual([1, 2, 4, 5].map((line) => `src/a.ts:${line}`));
});

it('refuses a version that it does not know', () =>
  expect(migrate('6.0.0', '')).rejects.toThrow('7 to 8, but this one has 6.0.0'));

it("knows the entry point's exports", () => {
  const index = readFileSync(join(__dirname, '../../../transloco/src/index.ts'), 'utf8');
  const names = [...index.matchAll(/\{([^}]*)\}/g)].flatMap(([, list]) =>
    list!.match(/\b(?!type )\w+/g)!,
  );
  expect([...OFFERED].sort()).toEqual(names.sort());
});
