import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Terminal } from './terminal';

/** @param binFolder Two levels below the package's root. */
export function processTerminal(binFolder: string): Terminal {
  const { stdout, stderr } = process;
  const manifest = readFileSync(join(binFolder, '../../package.json'), 'utf8');
  // Quick work shows no progress, and a log gets far fewer lines than a screen.
  const interval = stderr.isTTY ? 100 : 5000;
  let due = Date.now() + 1000;
  let onScreen = false;

  const write = (stream: NodeJS.WriteStream, line: string): void => {
    if (onScreen) stderr.write('\r\x1b[K');
    onScreen = false;
    stream.write(line);
  };
  // A reader such as `head` may close the pipe early.
  stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });

  return {
    version: (JSON.parse(manifest) as { version: string }).version,
    env: process.env,
    catchInterrupt() {
      const controller = new AbortController();
      // Not only once: under npx, a Ctrl-C arrives from the terminal and from npm.
      for (const name of ['SIGINT', 'SIGTERM']) process.on(name, () => controller.abort());
      return controller.signal;
    },
    print: (line) => write(stdout, `${line}\n`),
    warn: (line) => write(stderr, `${line}\n`),
    progress(task, done, total) {
      if (Date.now() < due) return;
      due = Date.now() + interval;
      write(stderr, `${task}: ${done} of ${total}${stderr.isTTY ? '' : '\n'}`);
      onScreen = stderr.isTTY;
    },
  };
}
