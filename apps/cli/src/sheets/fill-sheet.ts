import type { Row } from '../convert/table';
import { guard, guardKey, unguard, unguardKey } from './cell-text';
import { findHeader, type SheetRow } from './sheet-header';

/**
 * The cells of a sheet after `rows` were written into it. A row that needs no change is the very
 * array it was, and rows and columns that the table does not know stay where they are.
 */
export function fillSheet(
  old: readonly SheetRow[],
  rows: readonly Row[],
  languages: readonly string[],
): (readonly string[])[] {
  const header = findHeader(old, languages);
  const grid = header ? old.map(({ cells }) => cells) : [['key']];
  const top = header?.row ?? 0;
  const keyColumn = header?.key ?? 0;

  const put = (row: number, column: number, text: string): void => {
    const cells = grid[row] ?? [];
    const length = Math.max(cells.length, grid[top]?.length ?? 0, column + 1);
    grid[row] = Array.from({ length }, (_, i) => (i === column ? text : (cells[i] ?? '')));
  };
  const columnOf = (title: string, known = -1): number => {
    if (known >= 0) return known;
    const column = grid[top]?.length ?? 0;
    put(top, column, title);
    return column;
  };

  type Column = readonly [index: number, text: (row: Row) => string | undefined];
  const columns = languages.map((language): Column => {
    const index = columnOf(language, header?.languages.get(language));
    return [index, ({ cells }) => cells.get(language)?.message];
  });
  for (const name of ['description', 'meaning'] as const) {
    if (!rows.some(({ details }) => details[name])) continue;
    columns.push([columnOf(name, header?.[name]), ({ details }) => details[name] || undefined]);
  }

  const keys = grid.map((cells, i) => [unguardKey(cells[keyColumn] ?? ''), i] as const);
  const indexes = new Map(keys.slice(top + 1));
  for (const row of rows) {
    const index = indexes.get(row.key) ?? grid.length;
    if (index === grid.length) put(index, keyColumn, guardKey(row.key));
    for (const [column, textOf] of columns) {
      const text = textOf(row);
      const cell = grid[index]?.[column];
      if (text !== undefined && (!cell || unguard(cell) !== text)) put(index, column, guard(text));
    }
  }
  return grid;
}
