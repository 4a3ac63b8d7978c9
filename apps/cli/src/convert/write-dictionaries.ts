import { existsSync } from 'node:fs';
import {
  newDictionary,
  readDictionary,
  type DictionaryFile,
} from '../dictionaries/dictionary-file';
import { DictionaryFolder } from '../dictionaries/dictionary-folder';
import { changeDictionary } from '../dictionaries/edit-dictionary';
import type { FileChange } from '../files/write-changes';
import { count } from '../program/outcome';
import { spellAs } from '../project/languages';
import type { Conversion } from './conversion';
import { exchangePrefix } from './read-inputs';
import type { Cell } from './table';

/** Writes one language into one JSON file, keeping the keys that the table does not have. */
export async function writeDictionary(
  path: string,
  language: string,
  { table, config, flat }: Conversion,
): Promise<FileChange[]> {
  const file = existsSync(path) ? await readDictionary(path, config.encoding) : newDictionary(path);
  const set = new Map<string, string>();
  for (const { key, cells } of table.rows.values()) {
    const cell = cells.get(language);
    if (cell) set.set(key, textOf(cell));
  }
  return changeDictionary(file, { set, flat, model: flat ? undefined : table.model });
}

/** Writes each language into a folder of dictionaries, every key to the scope that it belongs to. */
export async function writeFolder(path: string, conversion: Conversion): Promise<FileChange[]> {
  const { table, config, marks, sourceLanguage, flat } = conversion;
  const folder = await DictionaryFolder.read(path, { ...config, sourceLanguage });
  const homes = [...table.rows.values()].map((row) => {
    const scope = folder.scopeOf(row.key, exchangePrefix);
    const key = row.key.slice(exchangePrefix(scope).length);
    const current = scope.files.get(folder.sourceLanguage)?.messages.get(key);
    const sent = row.cells.get(sourceLanguage);
    const outdated = current !== undefined && sent !== undefined && current !== textOf(sent);
    return { row, scope, key, outdated };
  });
  // The project's source text may be newer than the copy that was sent out.
  const keepsSource = !conversion.asked.includes(sourceLanguage);
  const outdated = homes.filter((home) => home.outdated && keepsSource);
  if (outdated.length) {
    table.warnings.push(
      `The project has another source text for ${count(outdated.length, 'key')}, such as "${outdated[0]?.row.key}". ` +
        `It stays, and their new translations are marked for review. To overwrite it, name "${sourceLanguage}" in --languages.`,
    );
  }

  const changes: FileChange[] = [];
  for (const scope of folder.scopes) {
    const own = homes.filter((home) => home.scope === scope);
    const source = folder.file(scope);
    const model: DictionaryFile | undefined = source.root ? source : flat ? undefined : table.model;
    for (const language of conversion.languages) {
      const file = folder.file(scope, spellAs(language, folder.languages));
      const set = new Map<string, string>();
      for (const { row, key, outdated: differs } of own) {
        const cell = row.cells.get(language);
        const stale = differs && keepsSource;
        if (!cell || (stale && language === sourceLanguage)) continue;
        const text = textOf(cell);
        const isNew = text !== file.messages.get(key);
        set.set(key, text);
        if (cell.state === 'needs-review' || (stale && isNew)) marks.mark(file, key, text);
        else if (cell.state || isNew) marks.clear(file, key);
      }
      changes.push(...(await changeDictionary(file, { set, model, flat })));
    }
  }
  return [...marks.changes(), ...changes];
}

function textOf({ inlined, message }: Cell): string {
  return inlined ?? message;
}
