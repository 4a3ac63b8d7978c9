import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';

/**
 * Makes a production build of one entry file with the Angular CLI's builder, against the built
 * package and not its sources. Gives the folder that holds `main.js`, and `index.html` if one is given.
 */
export function bundle(name: string, entry: string, index?: string): string {
  const folder = `tmp/bench/${name}`;
  mkdirSync(folder, { recursive: true });
  const tsconfig = {
    extends: resolve('tsconfig.base.json'),
    compilerOptions: { paths: {} },
    files: [resolve(entry)],
  };
  writeFileSync(`${folder}/tsconfig.json`, JSON.stringify(tsconfig));
  const options = [
    `--browser=${entry}`,
    `--tsConfig=${folder}/tsconfig.json`,
    `--outputPath=${folder}/out`,
    ...(index ? [`--index=${index}`] : []),
  ];
  try {
    execFileSync('nx', ['run', 'bench:bundle', ...options], { encoding: 'utf8', stdio: 'pipe' });
  } catch (error) {
    const { stdout, stderr } = error as { stdout: string; stderr: string };
    throw new Error(`Could not build ${entry}:\n${stdout}${stderr}`, { cause: error });
  }
  return `${folder}/out/browser`;
}
