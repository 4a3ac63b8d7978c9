import { exchangePrefix, type DictionaryFolder } from '../dictionaries/dictionary-folder';
import type { SourceRecord } from '../review/source-record';
import type { Table } from './table';

/** Has the table's texts await review that come from a folder's dictionaries and are outdated. */
export function flagOutdated(table: Table, folder: DictionaryFolder, record: SourceRecord): void {
  for (const language of folder.languages.slice(1)) {
    for (const scope of folder.scopes) {
      const { path } = folder.file(scope, language);
      for (const key of record.outdated(folder, scope, language).keys()) {
        // A scope's file that is given by itself has its keys without the scope's name.
        for (const row of [exchangePrefix(scope) + key, key].map((each) => table.rows.get(each))) {
          const [column, cell] =
            [...(row?.cells ?? [])].find(([, { file }]) => file === path) ?? [];
          if (!column || !cell) continue;
          row?.cells.set(column, { ...cell, state: 'needs-review' });
          break;
        }
      }
    }
  }
}
