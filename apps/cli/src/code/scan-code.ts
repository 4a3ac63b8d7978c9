import { I18nError } from 'ngx-i18n-store/messages';
import { globSync } from 'tinyglobby';
import { portablePath } from '../files/portable-path';
import type { Terminal } from '../program/terminal';
import type { Config } from '../project/config';
import { Findings } from './findings';
import type { ScannedApplication } from './scan-routes';

const DEFAULT_CODE = ['src/**/*.{ts,html}', '{apps,libs,projects}/**/src/**/*.{ts,html}'];
const NOT_CODE = ['**/node_modules', '**/*.{spec,test,e2e,d}.ts'];

/** Reads the project's TypeScript and templates. The compilers are loaded only by this file. */
export async function scanCode(config: Config, terminal: Terminal): Promise<Findings> {
  const paths = codePaths(config);
  if (!paths.length) return new Findings();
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

function codePaths(config: Config): string[] {
  return globSync(config.code ?? DEFAULT_CODE, { cwd: config.folder, ignore: NOT_CODE })
    .map((path) => portablePath(config.folder, path))
    .sort();
}

function explainAbsence(cause: NodeJS.ErrnoException): never {
  if (cause.code !== 'ERR_MODULE_NOT_FOUND') throw cause;
  const problem = 'Reading the code needs typescript and @angular/compiler. Install both.';
  throw new I18nError('missing-dependency', problem, { cause });
}
