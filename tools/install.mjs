// Installs the dependencies when they are missing or differ from the lock file. Plain JavaScript,
// because it runs on the machine's own Node, before the project's Node is installed.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';

const stamp = 'node_modules/.installed';
const wanted = createHash('sha256').update(readFileSync('package-lock.json')).digest('hex');

if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== wanted) {
  console.log('Installing dependencies…');
  const { status } = spawnSync('npm install --include=dev --no-save --loglevel=error', {
    stdio: 'inherit',
    shell: true,
    // Serving and testing read the sources, so they need not wait for `prepare` to build.
    env: { ...process.env, I18N_STORE_SKIP_BUILD: '1' },
  });
  if (status !== 0) process.exit(status ?? 1);
  writeFileSync(stamp, wanted);
}
