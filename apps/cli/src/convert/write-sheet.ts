import { I18nError } from 'ngx-i18n-store/messages';
import { existsSync } from 'node:fs';
import { readBytes } from '../files/read-bytes';
import { changeText, newTextFile, readTextFile } from '../files/text-file';
import type { FileChange } from '../files/write-changes';
import { parseCsv, printCsv } from '../sheets/csv-file';
import { fillSheet } from '../sheets/fill-sheet';
import { readSheets } from '../sheets/read-sheet';
import type { Conversion } from './conversion';
import { Table } from './table';

export async function writeCsv(path: string, conversion: Conversion): Promise<FileChange[]> {
  const { table, languages, config } = conversion;
  // Without the byte-order mark, Excel reads UTF-8 in the system's code page.
  const file = existsSync(path)
    ? await readTextFile(path, config.encoding)
    : { ...newTextFile(path), bom: true };
  const delimiter = path.endsWith('.tsv') ? '\t' : ',';
  const old = file.text.trim() ? parseCsv(file) : { delimiter, rows: [] };
  return changeText(file, printCsv(fillSheet(old.rows, [...table.rows.values()], languages), old));
}

export async function writeXlsx(path: string, conversion: Conversion): Promise<FileChange[]> {
  const { table, languages, force } = conversion;
  const { parseXlsx, printXlsx } = await import('../sheets/xlsx-file');
  const rows = [...table.rows.values()];
  if (existsSync(path) && !force) {
    const old = new Table(languages);
    readSheets(path, await parseXlsx(path, readBytes(path)), old);
    const upToDate = rows.every(({ key, cells }) =>
      languages.every((language) => {
        const message = cells.get(language)?.message;
        return message === undefined || message === old.rows.get(key)?.cells.get(language)?.message;
      }),
    );
    if (upToDate) return [];
    throw new I18nError(
      'would-overwrite',
      `${path} exists, and writing it again would drop its formatting and what translators typed. Take it back with convert first, then pass --force.`,
    );
  }
  return [{ path, bytes: await printXlsx(path, fillSheet([], rows, languages)) }];
}
