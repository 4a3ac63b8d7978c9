// Measures the peak memory of every command on 100,000 keys in 10 languages.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { ourBins } from './contenders.ts';
import { editTargets, WORDS, writeCatalogues, writeDictionaries } from './large-project.ts';
import { scratchFolder } from './scratch-folder.ts';

const LIMIT_MB = 1024;
const TARGETS = Object.keys(WORDS).slice(1);
const OUTBOX = TARGETS.map((language) => `outbox/${language}.xlf`).join(' ');

/** It answers each text with itself. The runs block this process, so it needs its own. */
const SERVICE = `require('node:http').createServer(async (request, response) => {
  const { q } = await require('node:stream/consumers').json(request);
  response.end(JSON.stringify({ data: { translations: q.map((translatedText) => ({ translatedText })) } }));
}).listen(0, '127.0.0.1', function () { console.log(this.address().port); });`;

export async function main(): Promise<boolean> {
  const { i18nStore, xliffmerge } = ourBins(process.execPath);
  const service = spawn(process.execPath, ['--eval', SERVICE]);
  const [port] = (await once(service.stdout, 'data')) as [Buffer];
  const translate = `translate --api-key key --endpoint http://127.0.0.1:${Number(port)}`;
  const exchange = [
    'convert --out outbox/{language}.xlf',
    'convert --out texts.csv',
    'convert --out texts.xlsx',
    `convert ${OUTBOX}`,
    'convert texts.csv',
    'convert texts.xlsx',
  ];
  const projects = [
    {
      name: 'JSON',
      write: writeDictionaries,
      lines: [
        'check',
        'merge',
        ...exchange,
        'convert texts.xlsx --out new',
        'convert --out po/{language}.po',
        'convert po',
        translate,
        'extract --remove-unused',
        'types',
        'build --fill',
        'pseudo',
      ],
    },
    {
      name: 'XLIFF',
      write: writeCatalogues,
      lines: [
        'check',
        'merge',
        `xliffmerge en ${TARGETS.join(' ')}`,
        ...exchange,
        translate,
        'pseudo',
      ],
    },
  ];

  let peak = 0;
  try {
    for (const { name, write, lines } of projects) {
      const cwd = scratchFolder();
      write(cwd);
      for (const line of lines) {
        const [command = '', ...args] = line.split(' ');
        if (line.includes(OUTBOX)) editTargets(join(cwd, 'outbox'));
        const run =
          command === 'xliffmerge' ? xliffmerge(cwd, ...args) : i18nStore(cwd, command, ...args);
        assert.equal(run.status, command === 'check' ? 1 : 0, run.output);
        peak = Math.max(peak, run.megabytes);
        const figures = `${run.megabytes.toFixed(0).padStart(5)} MB ${run.seconds.toFixed(1).padStart(6)} s`;
        console.log(`${name.padEnd(5)} ${figures}  ${line.slice(0, 40)}`);
      }
    }
  } finally {
    service.kill();
  }
  console.log(`The most was ${peak.toFixed(0)} MB (at most ${LIMIT_MB}).`);
  return peak <= LIMIT_MB;
}
