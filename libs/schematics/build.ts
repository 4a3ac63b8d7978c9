// Bundles the schematics into `dist/schematics`.
import { build } from 'esbuild';
import { cpSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const src = join(import.meta.dirname, 'src');
const outdir = join(import.meta.dirname, '../../dist/schematics');

rmSync(outdir, { recursive: true, force: true });
await build({
  entryPoints: [join(src, 'index.ts')],
  outdir,
  bundle: true,
  packages: 'external',
  platform: 'node',
  format: 'cjs',
  target: 'node20.19',
  logLevel: 'warning',
});
cpSync(src, outdir, {
  recursive: true,
  filter: (path) => path.endsWith('.json') || statSync(path).isDirectory(),
});
// The Angular CLI and Nx `require` a schematic, and the package around this folder is ES modules.
writeFileSync(join(outdir, 'package.json'), '{ "type": "commonjs" }\n');
