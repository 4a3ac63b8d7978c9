import { isTranslated, sourceMessage, targetMessage, type Unit } from 'ngx-i18n-store/formats';
import { I18nError } from 'ngx-i18n-store/messages';
import { statSync } from 'node:fs';
import { posix } from 'node:path';
import { readCatalogueFile, type ExistingCatalogue } from '../catalogues/catalogue-file';
import { lineOf, readDictionary, type DictionaryFile } from '../dictionaries/dictionary-file';
import { DictionaryFolder, type Scope } from '../dictionaries/dictionary-folder';
import type { ReviewMarks } from '../dictionaries/review-marks';
import { portablePath } from '../files/portable-path';
import { readBytes } from '../files/read-bytes';
import { readTextFile } from '../files/text-file';
import { sameWording } from '../merge/wording';
import type { Config } from '../project/config';
import { isLanguage } from '../project/languages';
import { parseCsv } from '../sheets/csv-file';
import { readSheets } from '../sheets/read-sheet';
import { EXTENSIONS, formatOfName } from './file-format';
import { NO_SOURCE, type Table } from './table';

export interface InputContext {
  readonly table: Table;
  readonly config: Config;
  readonly marks: ReviewMarks;
  /** The language of a file that does not tell its own. */
  readonly language?: string;
}

/** In one table, a scope's keys go under its name, which unlike its namespace is always there. */
export function exchangePrefix({ name }: Scope): string {
  return name && `${name}.`;
}

/** Reads files and folders of any format into the table. */
export async function readInputs(paths: readonly string[], context: InputContext): Promise<void> {
  const { table, config } = context;
  const catalogues: ExistingCatalogue[] = [];
  for (const path of paths.map((input) => portablePath(input))) {
    const format = formatOfName(path);
    if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) {
      addFolder(await DictionaryFolder.read(path, config), context);
    } else if (format === 'json') {
      const file = await readDictionary(path, config.encoding);
      table.model ??= file;
      addDictionary(file, '', table.column(languageOf(path, context)), context);
    } else if (format === 'csv') {
      readSheets(path, [parseCsv(await readTextFile(path, config.encoding)).rows], table);
    } else if (format === 'xlsx') {
      const { parseXlsx } = await import('../sheets/xlsx-file');
      readSheets(path, await parseXlsx(path, readBytes(path)), table);
    } else if (format) {
      catalogues.push(await readCatalogueFile(path, config.encoding));
    } else {
      const problem = `${path} is no folder, and its extension is none of ${EXTENSIONS}.`;
      throw new I18nError('invalid-option', problem);
    }
  }
  // A master says what the source is, and what the placeholders of an XTB file stand for.
  const isMaster = ({ catalogue }: ExistingCatalogue): number =>
    Number(!catalogue.units.some(isTranslated));
  for (const file of catalogues.sort((a, b) => isMaster(b) - isMaster(a))) {
    addCatalogue(file, context);
  }
}

function addFolder(folder: DictionaryFolder, context: InputContext): void {
  const { table } = context;
  table.sourceLanguage ??= table.column(folder.sourceLanguage);
  table.model ??= folder.file(folder.scopeOf(''));
  for (const language of folder.languages) {
    const column = table.column(language);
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
    const place = `${file.path}:${lineOf(file, key)}`;
    const state = marks.has(file, key) ? 'needs-review' : undefined;
    if (prefix + key) table.set(prefix + key, language, { message, state, place });
    else table.warnings.push(`${place}: A message with an empty key is left out.`);
  }
}

function addCatalogue({ path, catalogue }: ExistingCatalogue, context: InputContext): void {
  const { table, config } = context;
  const { units, format } = catalogue;
  const declared = config.sourceLanguage ?? table.sourceLanguage ?? catalogue.sourceLanguage;
  const from = format === 'xtb' ? table.sourceLanguage : table.column(declared ?? 'en');
  table.sourceLanguage ??= from;
  // Old extractors put an empty target into each unit of a master too.
  const hasDrafts = units.some(({ target }) => target) && languageInName(path);
  const isTranslation = catalogue.targetLanguage || hasDrafts || units.some(isTranslated);
  const to = isTranslation && table.column(catalogue.targetLanguage || languageOf(path, context));

  const byId = new Map(units.map((unit) => [unit.id, unit]));
  const findUnit = (id: string): Unit | undefined => byId.get(id);
  for (const read of units) {
    const place = `${path}:${read.line}`;
    if (!read.id || byId.get(read.id) !== read) {
      const cause = read.id ? `A later unit has the id "${read.id}" too` : 'A unit has no id';
      table.warnings.push(`${place}: ${cause}; this one is left out.`);
      continue;
    }
    const row = table.row(read.id);
    const master = from ? row.cells.get(from) : undefined;
    const { meaning, description, locations, notes } = read;
    const own = notes?.filter((note) => note !== NO_SOURCE);
    if (!master && read.source) row.details = { meaning, description, locations, notes: own };
    const unit = { ...read, source: read.source ?? master?.content };
    const source =
      notes?.includes(NO_SOURCE) && !read.source?.length ? undefined : sourceMessage(read);
    if (from && source !== undefined && !master) {
      const inlined = sourceMessage(read, { findUnit });
      row.cells.set(from, { message: source, inlined, content: read.source, place });
    }

    const message = targetMessage(unit);
    if (!to || message === undefined) continue;
    const outdated =
      master?.content && source !== undefined && !sameWording(master.content, read.source);
    const state = outdated ? 'needs-review' : unit.state === 'new' ? undefined : unit.state;
    const inlined = targetMessage(unit, { findUnit });
    // The source language's own translation is its final wording.
    if (to === from) row.cells.delete(to);
    table.set(read.id, to, { message, inlined, content: unit.target, state, place });
  }
}

/** The language in a name such as `de.json`, `messages.de.xlf` or `locale-pt_BR.json`. */
export function languageInName(path: string): string | undefined {
  const { name, dir } = posix.parse(path);
  const endings = [...name.matchAll(/^|[._-]/g)].map((m) => name.slice(m.index + m[0].length));
  return [...endings, posix.basename(dir)].find((tag) => /^[a-z]/.test(tag) && isLanguage(tag));
}

function languageOf(path: string, context: InputContext): string {
  const language = languageInName(path) ?? context.language;
  if (language) return language;
  const problem = `${path} does not tell its language. Name it as in de.json, or pass --languages with one tag.`;
  throw new I18nError('ambiguous-input', problem);
}
