import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundle } from '../runner/bundle.ts';

const PACKAGE_CODE = 'dist/libs/fesm2022';

/** A hash of all that a build depends on. */
function fingerprint(sources: Readonly<Record<string, string>>): string {
  const json = JSON.stringify(sources);
  const files = ['package-lock.json', 'apps/bench/project.json'];
  if (json.includes(`from 'ngx-i18n-store'`)) {
    files.push(...readdirSync(PACKAGE_CODE).map((file) => join(PACKAGE_CODE, file)));
  }
  const hash = createHash('sha256').update(json);
  for (const file of files) hash.update(readFileSync(file));
  return hash.digest('hex');
}

/**
 * Writes an application's sources to `tmp/bench/{name}/src` and builds them, unless the last build
 * is still good. Gives the folder that holds the built `index.html`.
 */
export function buildApp(name: string, sources: Readonly<Record<string, string>>): string {
  const folder = `tmp/bench/${name}`;
  const stamp = `${folder}/fingerprint`;
  const current = fingerprint(sources);
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === current) return `${folder}/out/browser`;

  console.error(`  Building ${folder}…`);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(`${folder}/src`, { recursive: true });
  for (const [file, source] of Object.entries(sources)) {
    writeFileSync(`${folder}/src/${file}`, source);
  }
  const built = bundle(name, `${folder}/src/main.ts`, `${folder}/src/index.html`);
  writeFileSync(stamp, current);
  return built;
}
