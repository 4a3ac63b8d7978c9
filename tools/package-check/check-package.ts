// Tries the packed package in real applications outside the checkout.
// Usage: npm run check:package -- CORPUS_FOLDER [SCENARIO...] [--keep]
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { fromNgxTranslate18, fromTransloco } from './scenarios/aliases.ts';
import { gitUrl } from './scenarios/git-url.ts';
import { migration } from './scenarios/migration.ts';
import { angular21, angular22 } from './scenarios/new-application.ts';
import { nxWorkspace } from './scenarios/nx-workspace.ts';
import { bins } from './scenarios/bins.ts';
import { server21, server22 } from './scenarios/server-rendering.ts';
import { sourceText } from './scenarios/source-text.ts';
import { split } from './scenarios/split.ts';
import { type Site, createSite } from './site.ts';

const SCENARIOS: Record<string, (site: Site) => Promise<void>> = {
  'angular-22': angular22,
  'angular-21': angular21,
  'server-22': server22,
  'server-21': server21,
  split,
  bins,
  'source-text': sourceText,
  nx: nxWorkspace,
  'git-url': gitUrl,
  migration,
  'ngx-translate-18': fromNgxTranslate18,
  transloco: fromTransloco,
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { keep: { type: 'boolean' } },
});
const [corpus, ...asked] = positionals;
if (!corpus || asked.some((name) => !Object.hasOwn(SCENARIOS, name))) {
  const names = Object.keys(SCENARIOS).join(' | ');
  console.error(`Usage: npm run check:package -- CORPUS_FOLDER [${names}]... [--keep]`);
  process.exit(2);
}

const folder = realpathSync(mkdtempSync(join(tmpdir(), 'package-check-')));
const site = createSite(folder, resolve(corpus));
const chosen = Object.entries(SCENARIOS).filter(([name]) => !asked.length || asked.includes(name));

// Side by side, so that one scenario builds while another waits for the network.
const results = await Promise.all(
  chosen.map(async ([name, scenario]) => {
    try {
      await scenario(site);
      console.log(`✓ ${name} (after ${Math.round(process.uptime())} s)`);
      return true;
    } catch (error) {
      console.error(`✗ ${name}\n`, error);
      return false;
    }
  }),
);

const failed = results.filter((passed) => !passed).length;
if (failed || values.keep) console.log(`The applications are in ${folder}`);
else rmSync(folder, { recursive: true, force: true });
console.log(`${results.length - failed} passed, ${failed} failed`);
process.exitCode = failed ? 1 : 0;
