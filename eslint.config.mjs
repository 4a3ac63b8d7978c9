import js from '@eslint/js';
import nx from '@nx/eslint-plugin';
import angular from 'angular-eslint';
import prettier from 'eslint-config-prettier';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

/** What each project may import besides `messages`. A project's tag is its name. */
const mayImport = {
  messages: [],
  'i18n-store': [],
  formats: [],
  skeletons: [],
  testing: ['i18n-store'],
  widgets: ['i18n-store'],
  'ngx-translate': ['i18n-store'],
  'ngx-translate-18': ['i18n-store', 'ngx-translate'],
  transloco: ['i18n-store'],
  'source-text': ['i18n-store', 'formats'],
  devtools: ['i18n-store', 'widgets'],
  schematics: [],
  cli: ['formats'],
  app: ['entry-point'],
  tools: ['entry-point'],
};

const stateWriter = {
  name: '@ngrx/signals',
  importNames: ['patchState'],
  message: 'Only the core writes the state.',
};

export default defineConfig(
  { ignores: ['**/dist', '**/tmp', '.angular', '.nx', '**/fixtures'] },
  {
    files: ['**/*.ts', '**/*.mjs'],
    extends: [js.configs.recommended, typescript.configs.strict, typescript.configs.stylistic],
    plugins: { '@nx': nx },
    rules: {
      // TypeScript knows the globals of each project.
      'no-undef': 'off',
      '@nx/enforce-module-boundaries': [
        'error',
        {
          allow: ['^(\\.\\./)+tools/(jest/|chromium-options|median)'],
          depConstraints: Object.entries(mayImport).map(([sourceTag, tags]) => ({
            sourceTag,
            onlyDependOnLibsWithTags: ['messages', ...tags],
          })),
        },
      ],
      '@typescript-eslint/no-extraneous-class': ['error', { allowWithDecorator: true }],
    },
  },
  {
    files: ['**/*.ts'],
    extends: [angular.configs.tsRecommended],
    processor: angular.processInlineTemplates,
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['**/*.spec.ts', '**/*.e2e.ts', '**/test-support/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': 'off',
      '@typescript-eslint/no-non-null-assertion': 'off',
      '@typescript-eslint/no-extraneous-class': 'off',
    },
  },
  {
    files: ['**/*.html'],
    extends: [angular.configs.templateRecommended, angular.configs.templateAccessibility],
  },
  {
    files: ['libs/i18n-store/src/**/*.ts'],
    ignores: ['libs/i18n-store/src/core/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            { regex: '^\\.\\.?/(.*/)?core/', message: 'Features import only core/index.ts.' },
          ],
          paths: [stateWriter],
        },
      ],
    },
  },
  {
    // Every file of the core is one folder deep, so `../../` leaves it.
    files: ['libs/i18n-store/src/core/*/*.ts'],
    ignores: ['**/*.spec.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: '^\\.\\./\\.\\.', message: 'The core imports no feature.' }] },
      ],
    },
  },
  {
    files: ['libs/i18n-store/src/core/index.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: '^\\.\\.', message: 'The core imports no feature.' }] },
      ],
    },
  },
  {
    files: ['libs/{devtools,ngx-translate*,source-text,testing,transloco,widgets}/src/**/*.ts'],
    rules: { 'no-restricted-imports': ['error', { paths: [stateWriter] }] },
  },
  {
    // Every change goes through the gate, so nothing else may write to the disk.
    files: ['apps/cli/src/**/*.ts'],
    ignores: [
      '**/*.spec.ts',
      '**/test-support/**',
      '**/{gate/gate,files/write-changes,files/leftovers}.ts',
    ],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          paths: [
            {
              name: 'node:fs',
              allowImportNames: ['existsSync', 'readFileSync', 'readdirSync', 'statSync'],
            },
          ],
          patterns: [
            { regex: '^(node:)?fs/promises$|^fs$' },
            { regex: '/write-changes$', importNames: ['appendText', 'writeChanges'] },
          ],
        },
      ],
    },
  },
  {
    // The first measures the showcase itself, and the second renders what `adopt` writes.
    files: ['apps/bench/server/*.ts', 'apps/cli/src/adopt/same-page.fuzz.spec.ts'],
    rules: { '@nx/enforce-module-boundaries': 'off' },
  },
  prettier,
);
