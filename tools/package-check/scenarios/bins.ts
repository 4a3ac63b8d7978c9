import { deepEqual, match } from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { run } from '../run.ts';
import type { Site } from '../site.ts';
import { writeFiles } from '../write-files.ts';

const MASTER = `<?xml version="1.0" encoding="UTF-8"?>
<xliff version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2">
  <file source-language="en" datatype="plaintext" original="ng2.template">
    <body><trans-unit id="hi"><source>Hello</source></trans-unit></body>
  </file>
</xliff>`;

/** Gives each bin of the installed package a real job. */
export async function bins(site: Site): Promise<void> {
  const folder = join(site.folder, 'bins');
  const bin = join(await site.addedApplication(), 'node_modules/.bin');
  const read = (path: string): string => readFileSync(join(folder, path), 'utf8');
  writeFiles(folder, {
    'public/i18n/en.json': {},
    'src/page.html': `{{ 'title' | translate }}`,
  });
  await run(folder, join(bin, 'i18n-store'), 'extract');
  deepEqual(Object.keys(JSON.parse(read('public/i18n/en.json'))), ['title']);

  writeFiles(folder, { 'messages.xlf': MASTER });
  await run(folder, join(bin, 'xliffmerge'), 'en', 'de');
  match(read('messages.de.xlf'), /<target state="new">Hello<\/target>/);

  writeFiles(folder, { 'public/i18n/en.json': { a: 'Yes', b: 'No' } });
  deepEqual(await interruptedTranslation(folder, join(bin, 'i18n-store')), 130);
  await run(folder, join(bin, 'i18n-store'), 'convert', '--out', 'de.po');
  match(read('de.po'), /#, fuzzy\nmsgctxt "a"\nmsgid "Yes"\nmsgstr "Ja"\n/);
}

/** Answers the first request, presses Ctrl-C at the second, and gives the exit code. */
async function interruptedTranslation(cwd: string, bin: string): Promise<unknown> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const endpoint = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const flags = `-d public/i18n -l de --provider openai --model any --batch-size 1 --endpoint ${endpoint}`;
  const command = spawn(bin, ['translate', ...flags.split(' ')], { cwd, stdio: 'ignore' });
  server.once('request', (_, response) => {
    server.once('request', () => command.kill('SIGINT'));
    response.end(JSON.stringify({ choices: [{ message: { content: '{"a":"Ja"}' } }] }));
  });
  const [exitCode] = await once(command, 'exit');
  server.close().closeAllConnections();
  return exitCode;
}
