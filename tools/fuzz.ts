// Runs the fuzz and property tests at length, with a new seed.
// Usage: npm run fuzz -- [RUNS] [SEED]
import { spawnSync } from 'node:child_process';
import { randomInt } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { globSync } from 'tinyglobby';

const [runs = '5000', seed = `${randomInt(2 ** 31)}`] = process.argv.slice(2);
console.log(`${runs} runs of each test. To repeat them: npm run fuzz -- ${runs} ${seed}`);

for (const spec of globSync('{libs,apps}/*/src/**/*.spec.ts').sort()) {
  const config = `${spec.slice(0, spec.indexOf('/src/'))}/jest.config.mjs`;
  if (!existsSync(config) || !readFileSync(spec, 'utf8').includes('fuzzRuns(')) continue;
  const env = { ...process.env, FUZZ_RUNS: runs, FUZZ_SEED: seed };
  const { status } = spawnSync(
    'jest',
    ['-c', config, '--testTimeout=3600000', '--runTestsByPath', spec],
    { stdio: 'inherit', env },
  );
  if (status !== 0) process.exitCode = 1;
}
