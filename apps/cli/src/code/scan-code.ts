import { I18nError } from 'ngx-i18n-store/messages';
import { globSync } from 'tinyglobby';
import { portablePath } from '../files/portable-path';
import type { Terminal } from '../program/terminal';
import type { Config } from '../project/config';
import { Findings } from './findings';

const DEFAULT_CODE = ['src/**/*.{ts,html}', '{apps,libs,projects}/**/src/**/*.{ts,html}'];
const NOT_CODE = ['**/node_modules', '**/*.{spec,test,e2e,d}.ts'];

/** Reads the project's TypeScript and templates. The compilers are loaded only here. */
export async function scanCode(config: Config, terminal: Terminal): Promise<Findings> {
  const paths = globSync(config.code ?? DEFAULT_CODE, { cwd: config.folder, ignore: NOT_CODE })
    .map((path) => portablePath(config.folder, path))
    .sort();
  if (!paths.length) return new Findings();
  const { scanFiles } = await import('./scan-files').catch((cause: NodeJS.ErrnoException) => {
    if (cause.code !== 'ERR_MODULE_NOT_FOUND') throw cause;
    const problem = 'Reading the code needs typescript and @angular/compiler. Install both.';
    throw new I18nError('missing-dependency', problem, { cause });
  });
  return scanFiles(paths, config, terminal);
}
