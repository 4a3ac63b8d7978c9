import { existsSync } from 'node:fs';
import {
  newDictionary,
  readDictionary,
  type DictionaryFile,
} from '../dictionaries/dictionary-file';
import { DictionaryFolder, exchangePrefix } from '../dictionaries/dictionary-folder';
import { changeDictionary } from '../dictionaries/edit-dictionary';
import type { Proposal } from '../gate/proposal';
import { pinSourceLanguage } from '../languages/pin-source-language';
import { hasPoName } from '../po/is-po';
import { saysNothingNew } from '../po/plural-branches';
import { count } from '../program/phrases';
import type { Conversion } from './conversion';
import { requireRightLanguage } from './mislabelled';
import { noteReview, type Home } from './note-review';
import { textOf, type Row } from './table';

/** One dictionary to write. */
interface Job {
  readonly file: DictionaryFile;
  readonly language: string;
  readonly homes: readonly Home[];
  readonly model?: DictionaryFile;
  /** Whether it is one of a folder, for whose files review marks are kept. */
  readonly isInFolder: boolean;
}

/**
 * Writes one language into one JSON file, keeping the keys that the table does not have.
 * @param folder The dictionaries that the file is one of.
 */
export async function writeDictionary(
  path: string,
  language: string,
  folder: DictionaryFolder | undefined,
  conversion: Conversion,
): Promise<Proposal[]> {
  const { table, config, flat, sourceLanguage } = conversion;
  const file = existsSync(path) ? await readDictionary(path, config.encoding) : newDictionary(path);
  const scope = folder?.scopes.find((each) => folder.file(each, language).path === path);
  const sources = scope && folder?.file(scope).messages;
  const homes = conversion.rowsFor([language]).map((row): Home => {
    const cell = row.cells.get(sourceLanguage);
    const sent = cell && textOf(cell);
    const source = sources?.get(row.key) ?? sent;
    const isOutdated = language !== sourceLanguage && sent !== undefined && sent !== source;
    return { row, scope, key: row.key, source, isOutdated };
  });
  const job = { file, language, homes, model: flat ? undefined : table.model, isInFolder: !!scope };
  return withPin(await write(job, folder, conversion), folder, conversion);
}

/** Writes each language into a folder of dictionaries, every key to the scope that it belongs to. */
export async function writeFolder(
  path: string,
  existing: DictionaryFolder | undefined,
  conversion: Conversion,
): Promise<Proposal[]> {
  const { table, config, sourceLanguage, flat, languages, terminal } = conversion;
  const folder = existing ?? (await DictionaryFolder.read(path, { ...config, sourceLanguage }));
  const all = conversion.rowsFor(languages).map((row) => homeOf(row, folder, conversion));
  const outdated = all.filter(({ isOutdated }) => isOutdated);
  if (outdated.length) {
    table.warnings.push(
      `The project has another source text for ${count(outdated.length, 'key')}, such as "${outdated[0]?.row.key}". ` +
        `It stays, and any new translation of it is marked for review. If the input's source is the right one, name "${sourceLanguage}" in --languages.`,
    );
  }

  const changes: Proposal[] = [];
  for (const [index, language] of languages.entries()) {
    terminal.progress('Converting languages', index, languages.length);
    for (const scope of folder.scopes) {
      const source = folder.file(scope);
      const model = source.text ? source : flat ? undefined : table.model;
      const homes = all.filter((home) => home.scope === scope);
      const job = { file: folder.file(scope, language), language, homes, model, isInFolder: true };
      changes.push(...(await write(job, folder, conversion)));
    }
  }
  return withPin(changes, existing, conversion);
}

function homeOf(row: Row, folder: DictionaryFolder, conversion: Conversion): Home {
  const { sourceLanguage, asked, tracker } = conversion;
  const scope = folder.scopeOf(row.key, exchangePrefix);
  const key = row.key.slice(exchangePrefix(scope).length);
  const current = scope.files.get(folder.sourceLanguage)?.messages.get(key);
  const cell = row.cells.get(sourceLanguage);
  const sent = cell && textOf(cell);
  if (asked.includes(sourceLanguage) || tracker.direction === 'out') {
    return { row, scope, key, source: sent ?? current, isOutdated: false };
  }
  const isOutdated = current !== undefined && sent !== undefined && current !== sent;
  return { row, scope, key, source: current ?? sent, isOutdated };
}

function write(
  job: Job,
  folder: DictionaryFolder | undefined,
  conversion: Conversion,
): Promise<Proposal[]> {
  const { file, language, homes, model, isInFolder } = job;
  const { table, config, sourceLanguage, marks, screen, tracker, flat, force } = conversion;
  const isSource = language === sourceLanguage;
  const isKey = (name: string): boolean =>
    table.rows.has(name) || file.messages.has(name) || !!folder?.hasKey(name);
  const set = new Map<string, string>();
  const replace = new Set<string>();
  for (const home of homes) {
    const { row, scope, key, source, isOutdated } = home;
    const given = row.cells.get(language);
    if (!given || (isOutdated && isSource)) continue;
    const current = file.messages.get(key);
    const isPoorer =
      current && hasPoName(given.file) && saysNothingNew(given.message, current, language);
    const cell = isPoorer ? { ...given, message: current } : given;
    const text = textOf(cell);
    const isAdmitted = screen.admits({
      key: row.key,
      language,
      cell,
      text,
      current,
      source: isSource ? undefined : source,
      isFileEmpty: !file.messages.size,
      isGone: () => !isSource && isGone(home, folder, conversion),
      awaitsReview: marks.has(file, key),
      syntax: scope?.syntax ?? config.syntax ?? 'auto',
      isKey,
    });
    if (!isAdmitted) continue;
    const isNew = text !== current;
    if (isNew) set.set(key, text);
    if (isNew && tracker.mayReplace(file.path, language, row.key, current)) replace.add(key);
    if (isInFolder) noteReview(job, home, cell, conversion);
  }
  const files = homes[0]?.scope?.files;
  if (files && tracker.direction === 'in' && !force) {
    const others = [...files.keys()].filter((tag) => tag !== sourceLanguage);
    requireRightLanguage(language, [...set], others, (tag, key) =>
      files.get(tag)?.messages.get(key),
    );
  }
  return changeDictionary(file, { set, model, flat }, { replace });
}

function isGone(
  { row, scope, key }: Home,
  folder: DictionaryFolder | undefined,
  conversion: Conversion,
): boolean {
  const { table, sourceLanguage } = conversion;
  const sent = row.cells.get(sourceLanguage);
  const sources = scope && folder?.file(scope).lines;
  if (!sent || !sources?.size || sources.has(key)) return false;
  return !!table.wasSent?.(sourceLanguage, row.key, sent.message);
}

/** A new language in the project's folder must not become its source. */
async function withPin(
  changes: Proposal[],
  folder: DictionaryFolder | undefined,
  { config, tracker, table }: Conversion,
): Promise<Proposal[]> {
  if (tracker.direction !== 'in') return changes;
  const pin = await pinSourceLanguage(folder, config, changes);
  table.warnings.push(...pin.warnings);
  return [...pin.changes, ...changes];
}
