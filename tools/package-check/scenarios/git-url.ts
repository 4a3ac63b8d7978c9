import { equal } from 'node:assert/strict';
import { pathToFileURL } from 'node:url';
import { CHECKOUT, run, runBin } from '../run.ts';
import type { Site } from '../site.ts';
import { visit } from '../visit.ts';
import { writeFiles } from '../write-files.ts';

/** Installs the last commit, which npm has to build for itself. */
export async function gitUrl(site: Site): Promise<void> {
  const app = await site.newApplication('git-url');
  await run(app, 'npm', 'install', `git+${pathToFileURL(CHECKOUT).href.replace(/\/$/, '')}`);
  await runBin(app, 'ng', 'generate', 'ngx-i18n-store:ng-add');
  writeFiles(app, { 'public/i18n/en.json': { app: { greeting: 'Welcome to {{name}}' } } });
  equal(await visit(app, '/', (page) => page.locator('h1').innerText()), 'Welcome to shop');
}
