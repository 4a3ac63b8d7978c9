import type { Tree } from '@angular-devkit/schematics';
import { createJson, readJson } from '../workspace/json-file';
import { NEW_MODULE, OLD_MODULE } from './migration';
import { RENAMED } from './rewrite-imports';

export const ALIAS_FOLDER = 'vendor/ngx-translate-core';

/** The version of ngx-translate that an earlier run replaced. */
export function aliasVersion(tree: Tree): string | undefined {
  return readJson<{ version: string }>(tree, `${ALIAS_FOLDER}/package.json`)?.version;
}

/**
 * Writes a package that is installed in place of ngx-translate and passes every import on. Unlike
 * a path mapping, it holds for every bundler and test runner, and for imports in `node_modules`.
 */
export function writeAliasPackage(tree: Tree, version: string): void {
  createJson(tree, `${ALIAS_FOLDER}/package.json`, {
    name: OLD_MODULE,
    // The same version, so that each peer range that held before still holds.
    version,
    description: `Leads the packages that import ${OLD_MODULE} to ${NEW_MODULE}.`,
    private: true,
    sideEffects: false,
    main: './index.mjs',
    types: './index.d.ts',
    peerDependencies: { 'ngx-i18n-store': '*' },
  });
  const oldNames = [...RENAMED].map(([old, name]) => `  ${name} as ${old},\n`).join('');
  const code = `export * from '${NEW_MODULE}';\nexport {\n${oldNames}} from '${NEW_MODULE}';\n`;
  for (const name of ['index.mjs', 'index.d.ts']) {
    if (!tree.exists(`${ALIAS_FOLDER}/${name}`)) tree.create(`${ALIAS_FOLDER}/${name}`, code);
  }
}
