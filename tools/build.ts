// Builds everything that the package publishes into `dist/`.
import { execSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';

const steps = [
  'ng-packagr -p libs/ng-package.json -c libs/tsconfig.json',
  'node libs/schematics/build.ts',
  'node apps/cli/build.ts',
];

if (!process.env['I18N_STORE_SKIP_BUILD']) {
  // To stderr: `npm pack` prints the name of the tarball to stdout, and callers read it there.
  for (const step of steps) execSync(step, { stdio: ['ignore', process.stderr, process.stderr] });
  // The root `package.json` is the package's only manifest. A nested one would shadow it for bundlers.
  rmSync('dist/libs/package.json');
  // The typings name `Intl.ListFormatOptions`, which an application with an older `lib` lacks.
  const typings = 'dist/libs/types/ngx-i18n-store.d.ts';
  writeFileSync(typings, `/// <reference lib="es2021.intl" />\n${readFileSync(typings, 'utf8')}`);
}
