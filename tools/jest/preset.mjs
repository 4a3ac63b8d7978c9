import { readFileSync } from 'node:fs';
import { join } from 'node:path';

const root = join(import.meta.dirname, '../..');

/** @type {Record<string, [string]>} */
const paths = JSON.parse(readFileSync(join(root, 'tsconfig.base.json'), 'utf8')).compilerOptions
  .paths;

/** Packages that ship ES modules in `.js` files, which Jest has to convert. */
const esmPackages = [
  'intl-messageformat',
  '@formatjs',
  '@angular/common/locales',
  'entities/',
  'gettext-parser',
  '@jsverse/utils',
];

/**
 * The Jest configuration of a project that runs in plain Node.
 * @param {string} rootDir
 * @returns {import('jest').Config}
 */
export function nodeProject(rootDir) {
  return {
    rootDir,
    testMatch: ['<rootDir>/**/*.spec.ts'],
    moduleFileExtensions: ['ts', 'js', 'mjs', 'cjs', 'json', 'html'],
    moduleNameMapper: Object.fromEntries(
      Object.entries(paths).map(([name, [file]]) => [`^${name}$`, join(root, file)]),
    ),
    transform: {
      '\\.(ts|js|mjs|html)$': [
        'jest-preset-angular',
        { tsconfig: join(root, 'tsconfig.spec.json'), stringifyContentPathRegex: '\\.html$' },
      ],
    },
    transformIgnorePatterns: [`node_modules/(?!.*\\.mjs$|${esmPackages.join('|')})`],
    testTimeout: 120_000,
  };
}

/**
 * The Jest configuration of a project that needs a DOM and a zoneless `TestBed`.
 * @param {string} rootDir
 * @returns {import('jest').Config}
 */
export function angularProject(rootDir) {
  return {
    ...nodeProject(rootDir),
    testEnvironment: 'jsdom',
    setupFilesAfterEnv: [join(import.meta.dirname, 'setup.ts')],
  };
}
