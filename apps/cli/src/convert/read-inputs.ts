import { I18nError } from 'ngx-i18n-store/messages';
import { readdirSync, statSync } from 'node:fs';
import { readCatalogueFile } from '../catalogues/catalogue-file';
import { lineOf, readDictionary, type DictionaryFile } from '../dictionaries/dictionary-file';
import { DictionaryFolder, exchangePrefix } from '../dictionaries/dictionary-folder';
import { portablePath } from '../files/portable-path';
import { readBytes } from '../files/read-bytes';
import { readTextFile } from '../files/text-file';
import { hasPoName, isTemplateName } from '../po/is-po';
import { parseCsv } from '../sheets/csv-file';
import { readSheets } from '../sheets/read-sheet';
import { addCatalogue } from './add-catalogue';
import { EXTENSIONS, formatOfName } from './file-format';
import type { InputContext } from './input-context';
import { languageOfFile } from './input-languages';

const FILLED_TARGET = /<(?:\w+:)?(?:target|translation)(?:\s[^>]*[^/>])?>(?!\s*<\/)/;

/** Reads files and folders of any format into the table. */
export async function readInputs(paths: readonly string[], context: InputContext): Promise<void> {
  const { table, config, terminal } = context;
  const masters: string[] = [];
  const translations: string[] = [];
  for (const [index, path] of paths.map((input) => portablePath(input)).entries()) {
    terminal?.progress('Reading files', index, paths.length);
    const format = formatOfName(path);
    if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) {
      const folder = await DictionaryFolder.read(path, config, terminal);
      const poFiles = folder.sizes().size
        ? []
        : readdirSync(path).filter((name) => name.endsWith('.po'));
      if (poFiles.length)
        translations.push(...poFiles.sort().map((name) => portablePath(path, name)));
      else addFolder(folder, context);
    } else if (format === 'json') {
      const file = await readDictionary(path, config.encoding);
      table.model ??= file;
      addDictionary(file, '', table.column(languageOfFile(path, context)), context);
    } else if (format === 'csv') {
      readSheets(path, [parseCsv(await readTextFile(path, config.encoding)).rows], table);
    } else if (format === 'xlsx') {
      const { parseXlsx } = await import('../sheets/read-xlsx');
      readSheets(path, parseXlsx(path, readBytes(path)), table);
    } else if (format) {
      ((await hasTargets(path, config.encoding)) ? translations : masters).push(path);
    } else {
      const problem = `${path} is no folder, and its extension is none of ${EXTENSIONS}.`;
      throw new I18nError('invalid-option', problem);
    }
  }
  // A master says what the source is, and what the placeholders of an XTB file stand for.
  const isKey = (name: string): boolean =>
    table.rows.has(name) || context.destination?.sourceOf(name) !== undefined;
  const catalogues = [...masters, ...translations];
  for (const [index, path] of catalogues.entries()) {
    terminal?.progress('Reading catalogues', index, catalogues.length);
    await readCatalogueFile(path, config.encoding, isKey).then((file) =>
      addCatalogue(file, context),
    );
  }
}

async function hasTargets(path: string, codePage?: string): Promise<boolean> {
  if (hasPoName(path)) return !isTemplateName(path);
  return FILLED_TARGET.test((await readTextFile(path, codePage)).text);
}

export function addFolder(folder: DictionaryFolder, context: InputContext): void {
  const { table } = context;
  const place = { where: folder.path, rivals: folder.languages };
  const columnOf = (tag: string): string => table.column(table.resolver.find(tag, place) ?? tag);
  table.sourceLanguage ??= columnOf(folder.sourceLanguage);
  table.model ??= folder.file(folder.scopeOf(''));
  table.warnings.push(...folder.warnings);
  for (const language of folder.languages) {
    const column = columnOf(language);
    for (const scope of folder.scopes) {
      addDictionary(folder.file(scope, language), exchangePrefix(scope), column, context);
    }
  }
}

function addDictionary(
  file: DictionaryFile,
  prefix: string,
  language: string,
  { table, marks }: InputContext,
): void {
  for (const [key, message] of file.messages) {
    const at = lineOf(file, key);
    const state = marks.has(file, key) ? 'needs-review' : undefined;
    if (prefix + key) table.set(prefix + key, language, { message, state, file: file.path, at });
    else table.warnings.push(`${file.path}:${at}: A message with an empty key is left out.`);
  }
}
