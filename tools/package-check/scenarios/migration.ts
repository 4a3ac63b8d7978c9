import type { Page } from '@playwright/test';
import { deepEqual, equal, match, ok } from 'node:assert/strict';
import { cpSync, readFileSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { CHECKOUT, run, runBin } from '../run.ts';
import type { Site } from '../site.ts';
import { visit } from '../visit.ts';
import { writeFiles } from '../write-files.ts';

const FIXTURES = join(import.meta.dirname, '../fixtures');
const LANGUAGES = ['en_US', 'fr_FR', 'pl_PL', 'ar_AE', 'zh_CN'];
const PACKAGES = [
  '@ngx-translate/core@17',
  '@ngx-translate/http-loader@17',
  '@larscom/ngx-translate-module-loader@5',
  'ngx-translate-messageformat-compiler@7',
  '@messageformat/core@3',
];

/** What the page shows in one language. */
type Shown = Record<'pipes' | 'directives' | 'lazy' | 'signals', string[]>;

/** An ngx-translate application shows all of thingsboard's messages, before and after `ng add`. */
export async function migration(site: Site): Promise<void> {
  const app = await site.newApplication('migration');
  cpSync(join(FIXTURES, 'ngx-translate-app'), app, { recursive: true });
  cpSync(join(site.corpus, 'mustache-json/thingsboard'), join(app, 'public/locale'), {
    recursive: true,
  });
  for (const language of LANGUAGES)
    writeFiles(app, { [`public/lazy/${language}.json`]: { title: `Lazy in ${language}` } });
  await run(app, 'npm', 'install', ...PACKAGES);
  const before = await visit(app, '/lazy', readEachLanguage);

  await runBin(app, 'ng', 'add', await site.tarball(), '--skip-confirmation');
  const again = await runBin(app, 'ng', 'generate', 'ngx-i18n-store:from-ngx-translate');
  match(again, /Nothing to be done/);
  const installed = realpathSync(join(app, 'node_modules/@ngx-translate/core'));
  equal(installed, join(app, 'vendor/ngx-translate-core'));
  match(readFileSync(join(app, 'src/main.ts'), 'utf8'), /fallbackLang: 'en_US'/);
  // A first component moves on to signals.
  cpSync(join(FIXTURES, 'adopted.ts'), join(app, 'src/app/adopted.ts'));
  const after = await visit(app, '/lazy', readEachLanguage);

  LANGUAGES.forEach((language, index) => {
    const [old, now] = [before[index], after[index]] as [Shown, Shown];
    ok(old.pipes.length > 9000 && old.directives.length > 100, `${language} shows too little`);
    deepEqual(old.lazy, [`Lazy in ${language}`]);
    deepEqual(now, { ...old, signals: old.pipes }, `The text in ${language} has changed`);
  });
  ok(before[0]?.pipes.includes('3 minutes'), 'No plural was formatted');
  equal(new Set(before.map(({ pipes }) => pipes.join())).size, LANGUAGES.length);
  console.log(`  ${before[0]?.pipes.length} messages are the same in each of ${LANGUAGES}`);

  cpSync(join(FIXTURES, 'jest'), app, { recursive: true });
  await runJest(app);
}

async function readEachLanguage(page: Page): Promise<Shown[]> {
  const shown = [];
  for (const language of LANGUAGES) {
    // Not by role, which takes long among so many elements.
    await page.locator(`button#${language}`).dispatchEvent('click');
    await page.locator(`main[data-language=${language}]`).waitFor();
    const read = (id: string): Promise<string[]> => page.locator(`#${id} p`).allTextContents();
    shown.push({
      pipes: await read('pipes'),
      directives: await read('directives'),
      lazy: await read('lazy'),
      signals: await read('signals'),
    });
  }
  return shown;
}

/** The checkout's Jest, with no module mapping, on the application's own packages. */
function runJest(app: string): Promise<string> {
  const installed = (path: string): string => join(CHECKOUT, 'node_modules', path);
  const config = {
    transform: {
      '\\.(ts|mjs)$': [installed('jest-preset-angular'), { tsconfig: 'tsconfig.jest.json' }],
    },
    transformIgnorePatterns: ['node_modules/(?!.*\\.mjs$)'],
  };
  return run(app, installed('.bin/jest'), '--runInBand', `--config=${JSON.stringify(config)}`);
}
