// Packs the built package, and checks what it holds and how it resolves.
import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';

const ALLOWED = /^(package\.json|README\.md|LICENSE|dist\/(libs|cli|schematics)\/.+)$/;
const STRAY = /\.spec\.|test-support|fixtures|\.tsbuildinfo$|(?<!\.d)\.ts$/;

mkdirSync('tmp', { recursive: true });
const packed = execFileSync('npm', ['pack', '--json', '--pack-destination=tmp'], {
  encoding: 'utf8',
  env: { ...process.env, I18N_STORE_SKIP_BUILD: '1' },
});
const [{ filename, files }] = JSON.parse(packed) as [
  { filename: string; files: { path: string }[] },
];

const strays = files
  .map(({ path }) => path)
  .filter((path) => !ALLOWED.test(path) || STRAY.test(path));
if (strays.length) throw new Error(`The tarball holds stray files:\n${strays.join('\n')}`);

execFileSync('publint', ['run', `tmp/${filename}`, '--strict'], { stdio: 'inherit' });
// Like Angular itself, the package is ES modules only.
execFileSync('attw', [`tmp/${filename}`, '--profile=esm-only', '--format=table-flipped'], {
  stdio: 'inherit',
});
