import { deepEqual, match } from 'node:assert/strict';
import { readFileSync } from 'node:fs';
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
}
