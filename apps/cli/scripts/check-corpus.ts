// Checks the readers and writers on real translation files. Needs xmllint and msgfmt.
import * as angular from '@angular/localize/tools';
import {
  internalHoldsWork as holdsWork,
  isTranslated,
  readCatalogue,
  targetMessage,
  updateCatalogue,
} from 'ngx-i18n-store/formats';
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { copyFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { globSync } from 'tinyglobby';
import { readCatalogueFile } from '../src/catalogues/catalogue-file';
import { languageInName } from '../src/languages/language-in-name';
import { readDictionary } from '../src/dictionaries/dictionary-file';
import { editDictionary } from '../src/dictionaries/edit-dictionary';
import { changeText } from '../src/files/text-file';
import { runCli } from '../src/program/run-cli';
import { scratchFolder } from './scratch-folder.ts';
import { Tally } from './tally.ts';

const SCHEMAS = {
  xliff12: 'schemas/symfony-copies-strict/xliff-core-1.2-strict.xsd',
  xliff20: 'schemas/xliff-2.1-oasis/xliff_core_2.0.xsd',
};

export async function main(corpus: string): Promise<boolean> {
  const tally = new Tally();
  const find = (pattern: string): string[] => globSync(pattern, { cwd: corpus }).sort();
  process.chdir(scratchFolder());
  writeXmlCatalog(corpus);

  for (const name of find('**/*.{xlf,xlf2,xmb,xtb}')) {
    await tally.check(name, () => checkCatalogue(join(corpus, name), corpus));
  }
  const dictionaries = find('**/*.{json,json5}').map((name) => join(corpus, name));
  for (const path of dictionaries) await tally.check(path, () => checkDictionary(path));
  for (const folder of new Set(dictionaries.map(dirname))) {
    const paths = dictionaries.filter((path) => dirname(path) === folder);
    for (const extension of ['xlf', 'xlf2', 'po', 'csv', 'xlsx']) {
      await tally.check(`${folder} as ${extension}`, () => checkTrip(paths, extension, corpus));
    }
  }
  return tally.close();
}

async function checkCatalogue(path: string, corpus: string): Promise<void> {
  if (xmllint(path) !== '') {
    return assert.rejects(readCatalogueFile(path), /:\d+:\d+: /, 'Broken XML was read.');
  }
  const file = await readCatalogueFile(path);
  const { catalogue } = file;
  assert.ok(catalogue.format !== 'po');
  // Copies without their origin make the update compare every field.
  const text = updateCatalogue(catalogue, JSON.parse(JSON.stringify(catalogue)));
  const [rewritten] = await changeText({ ...file, text: '' }, text);
  assert.ok(rewritten?.bytes?.equals(readFileSync(path)), 'An empty update changed bytes.');
  if (catalogue.format === 'xtb') return;

  // A unit with segments still to do is left out, which the exit code has to tell.
  const exitCode = catalogue.units.some((unit) => holdsWork(unit) && !isTranslated(unit)) ? 1 : 0;
  const out = scratchFolder();
  for (const format of ['xliff12', 'xliff20'] as const) {
    const converted = join(out, `${format}.xlf`);
    const language = catalogue.targetLanguage ? [] : ['--languages', languageInName(path) ?? 'eo'];
    await assertExit(exitCode, [
      'convert',
      path,
      '--out',
      converted,
      '--format',
      format,
      ...language,
    ]);
    assertAccepted(converted, corpus);
  }

  const master = join(out, `messages${extname(path)}`);
  const merged = join(out, `messages.eo${catalogue.format === 'xmb' ? '.xtb' : extname(path)}`);
  copyFileSync(path, master);
  await cli('merge', '--catalogue', master, '--languages', 'eo');
  await cli('merge', '--catalogue', master, '--check');
  const schema = catalogue.format !== 'xmb' && join(corpus, SCHEMAS[catalogue.format]);
  if (schema && !xmllint('--schema', schema, master)) {
    assert.equal(xmllint('--schema', schema, merged), '');
  }
}

async function checkDictionary(path: string): Promise<void> {
  const file = await readDictionary(path);
  assert.ok(
    editDictionary(file, { set: file.messages }) === file.text,
    'An empty edit changed it.',
  );
}

/** Takes the dictionaries of one folder to another format and back. */
async function checkTrip(paths: string[], extension: string, corpus: string): Promise<void> {
  const out = scratchFolder();
  const isSheet = ['csv', 'xlsx'].includes(extension);
  await cli('convert', ...paths, '--out', `${out}/${isSheet ? 'all' : '{language}'}.${extension}`);
  const written = globSync('*', { cwd: out, absolute: true });
  for (const path of isSheet ? [] : written) {
    if (extension === 'po') assertCompiles(path);
    else assertAccepted(path, corpus);
  }
  await cli('convert', ...written, '--out', `${out}/back/{language}.json`);

  const backs = globSync('*', { cwd: `${out}/back`, absolute: true });
  for (const path of paths) {
    const language = languageInName(path)?.replace('_', '-');
    const back = backs.find((each) => basename(each, '.json').replace('_', '-') === language);
    const returned = back ? (await readDictionary(back)).messages : new Map();
    assert.deepEqual(returned, (await readDictionary(path)).messages);
  }
}

/** Asserts that XLIFF passes its schema, and that Angular reads all of its translations. */
function assertAccepted(path: string, corpus: string): void {
  const text = readFileSync(path, 'utf8');
  const { format, units } = readCatalogue(text);
  assert.equal(xmllint('--schema', join(corpus, SCHEMAS[format as 'xliff12']), path), '');

  const parser =
    format === 'xliff12'
      ? new angular.Xliff1TranslationParser()
      : new angular.Xliff2TranslationParser();
  const analysis = parser.analyze(path, text);
  assert.ok(analysis.canParse);
  const { diagnostics, translations } = parser.parse(path, text, analysis.hint);
  const errors = diagnostics.messages.filter(({ type }) => type === 'error');
  assert.deepEqual(errors, []);
  const translated = units.filter((unit) => targetMessage(unit) !== undefined);
  assert.ok(Object.keys(translations).length >= translated.length);
}

function assertCompiles(path: string): void {
  const { status, stderr, error } = spawnSync('msgfmt', ['--check', '--output-file=-', path], {
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  if (error) throw error;
  assert.equal(status, 0, String(stderr));
}

function cli(...args: string[]): Promise<void> {
  return assertExit(0, args);
}

async function assertExit(exitCode: number, args: string[]): Promise<void> {
  const output: string[] = [];
  const print = (line: string): number => output.push(line);
  const terminal = { version: '', env: {}, print, warn: print, progress: (): void => undefined };
  assert.equal(await runCli(args, terminal), exitCode, `${args[0]}: ${output.join('\n')}`);
}

/** xmllint's complaints, or `''`. */
function xmllint(...args: string[]): string {
  const env = { ...process.env, XML_CATALOG_FILES: 'catalog.xml' };
  const { status, stderr, error } = spawnSync('xmllint', ['--noout', '--nonet', ...args], { env });
  if (error) throw error;
  return status === 0 ? '' : String(stderr);
}

/** Points the schemas' import of xml.xsd at the corpus's own copy. */
function writeXmlCatalog(corpus: string): void {
  const copy = join(corpus, 'schemas/symfony-copies/xml.xsd');
  assert.ok(existsSync(copy), `${corpus} has no schemas.`);
  writeFileSync(
    'catalog.xml',
    `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">
      <uri name="http://www.w3.org/2001/xml.xsd" uri="${pathToFileURL(copy)}"/>
    </catalog>`,
  );
}
