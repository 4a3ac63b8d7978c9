import { I18nError } from 'ngx-i18n-store/messages';
import { existsSync } from 'node:fs';
import { globSync } from 'tinyglobby';
import { portablePath } from '../files/portable-path';
import { sourceRoots } from '../languages/angular-apps';
import type { Terminal } from '../program/terminal';
import type { Config } from '../project/config';
import { Findings } from './findings';
import type { ReadCode } from './scan-files';
import type { ScannedApplication } from './scan-routes';

const DEFAULT_CODE = ['src/**/*.{ts,html}', '{apps,libs,projects}/**/src/**/*.{ts,html}'];
const NOT_CODE = ['**/node_modules', '**/*.{spec,test,e2e,d}.ts'];

/** Reads the project's TypeScript and templates. The compilers are loaded only now. */
export async function scanCode(
  config: Config,
  terminal: Terminal,
): Promise<{ findings: Findings; code?: ReadCode }> {
  const paths = codePaths(config);
  if (!paths.length) return { findings: new Findings() };
  const { scanFiles } = await import('./scan-files').catch(explainAbsence);
  return scanFiles(paths, config, terminal);
}

/** The same, by the shell and the lazy routes. */
export async function scanApplication(
  config: Config,
  terminal: Terminal,
): Promise<ScannedApplication> {
  const { scanRoutes } = await import('./scan-routes').catch(explainAbsence);
  return scanRoutes(codePaths(config), config, terminal);
}

function codeGlobs({ code, folder }: Config): readonly string[] {
  if (code || existsSync(portablePath(folder, 'src'))) return code ?? DEFAULT_CODE;
  return [...DEFAULT_CODE, ...sourceRoots(folder).map((root) => `${root}/**/*.{ts,html}`)];
}

export function codePaths(config: Config): string[] {
  return globSync(codeGlobs(config), { cwd: config.folder, ignore: NOT_CODE })
    .map((path) => portablePath(config.folder, path))
    .sort();
}

/** The tests beside the code, which no command changes. */
export function testPaths(config: Config): string[] {
  const code = new Set(codePaths(config));
  return globSync(codeGlobs(config), {
    cwd: config.folder,
    ignore: ['**/node_modules', '**/*.d.ts'],
  })
    .map((path) => portablePath(config.folder, path))
    .filter((path) => !code.has(path))
    .sort();
}

export function explainAbsence(cause: NodeJS.ErrnoException): never {
  if (cause.code !== 'ERR_MODULE_NOT_FOUND') throw cause;
  const problem = 'Reading the code needs typescript and @angular/compiler. Install both.';
  throw new I18nError('missing-dependency', problem, { cause });
}
