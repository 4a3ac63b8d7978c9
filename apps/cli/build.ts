// Bundles the two bins into `dist/cli`, or into the folder given as the first argument.
import { build } from 'esbuild';
import { copyFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';

const app = import.meta.dirname;
const outdir = resolve(process.argv[2] ?? join(app, '../../dist/cli'));

rmSync(join(outdir, 'chunks'), { recursive: true, force: true });
await build({
  entryPoints: ['i18n-store', 'xliffmerge'].map((bin) => join(app, `src/${bin}.ts`)),
  tsconfig: join(app, 'tsconfig.json'),
  outdir,
  bundle: true,
  // Each command is a chunk, so a run loads only the dependencies that it uses.
  splitting: true,
  chunkNames: 'chunks/[name]-[hash]',
  packages: 'external',
  platform: 'node',
  format: 'esm',
  target: 'node20.19',
  logLevel: 'warning',
});
copyFileSync(join(app, 'src/project/config.schema.json'), join(outdir, 'config.schema.json'));
