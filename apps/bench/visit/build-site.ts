import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { appSources } from './app-sources.ts';
import { buildApp } from './build-app.ts';
import type { Contender } from './contenders.ts';
import type { Dictionaries } from './dictionaries.ts';
import type { AppPlan } from './plan-app.ts';

/** A contender's application as it would be deployed. */
export interface Site {
  readonly folder: string;
  /** What `--preload` added to the gzipped `index.html`. */
  readonly preloadBytes: number;
}

/** Minified for every contender, so that none pays for the corpus's indentation. */
function writeDictionaries(folder: string, { byLanguage }: Dictionaries): void {
  mkdirSync(folder, { recursive: true });
  for (const [language, dictionary] of Object.entries(byLanguage)) {
    writeFileSync(`${folder}/${language}.json`, JSON.stringify(dictionary));
  }
}

function runBuildStep(project: string, dictionaries: Dictionaries): void {
  writeDictionaries(`${project}/public/i18n`, dictionaries);
  const config = { dictionaries: 'public/i18n', sourceLanguage: dictionaries.languages.fallback };
  writeFileSync(`${project}/i18n-store.config.json`, JSON.stringify(config));
  const flags = ['--fill', '--split', '--preload', 'site/index.html', '--out', 'site/i18n'];
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [resolve('dist/cli/i18n-store.js'), 'build', ...flags],
    { cwd: project, encoding: 'utf8' },
  );
  if (status !== 0) throw new Error(`i18n-store build failed in ${project}:\n${stdout}${stderr}`);
}

/** Builds a contender's application below `tmp/bench/{name}`, and puts its dictionaries beside it. */
export function buildSite(
  name: string,
  { library, hasBuildStep }: Contender,
  plan: AppPlan,
  dictionaries: Dictionaries,
): Site {
  const built = buildApp(name, appSources(plan, library));
  const project = `tmp/bench/${name}`;
  const folder = `${project}/site`;
  // A copy, since the build step changes `index.html` and the next run may use this build again.
  rmSync(folder, { recursive: true, force: true });
  cpSync(built, folder, { recursive: true });
  if (hasBuildStep) runBuildStep(project, dictionaries);
  else if (library) writeDictionaries(`${folder}/i18n`, dictionaries);

  const indexBytes = (root: string): number => gzipSync(readFileSync(`${root}/index.html`)).length;
  return { folder, preloadBytes: indexBytes(folder) - indexBytes(built) };
}
