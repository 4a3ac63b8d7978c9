import { execFile } from 'node:child_process';
import { delimiter, dirname, join } from 'node:path';

export const CHECKOUT = join(import.meta.dirname, '../..');

const env = {
  // Without the checkout's own npm settings and tools, which a user would not have.
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(package|lifecycle|config_local_prefix)|I18N_STORE_|NX_)/.test(name),
    ),
  ),
  PATH: [
    dirname(process.execPath),
    ...(process.env['PATH'] ?? '').split(delimiter).filter((path) => !path.startsWith(CHECKOUT)),
  ].join(delimiter),
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  NG_CLI_ANALYTICS: 'false',
  NX_DAEMON: 'false',
  NO_COLOR: '1',
};

/** Runs a command and gives what it printed to stdout. A failure holds all that it printed. */
export function run(cwd: string, command: string, ...args: string[]): Promise<string> {
  return new Promise((resolve, reject) => {
    const options = { cwd, env, maxBuffer: 2 ** 26, timeout: 900_000 };
    execFile(command, args, options, (error, stdout) =>
      error ? reject(new Error(`In ${cwd}: ${error.message}\n${stdout}`)) : resolve(stdout),
    ).stdin?.end();
  });
}

/** Runs a bin that is installed in a folder. */
export function runBin(cwd: string, name: string, ...args: string[]): Promise<string> {
  return run(cwd, join(cwd, 'node_modules/.bin', name), ...args);
}
