import { strFromU8, unzipSync, zipSync, type Unzipped } from 'fflate';
import { I18nError } from 'ngx-i18n-store/messages';
import readXlsxFile from 'read-excel-file/universal';
import writeXlsxFile from 'write-excel-file/universal';
import { MAX_BYTES, tooLarge } from '../files/read-bytes';
import { escapeCell, unguard } from './cell-text';
import { DATE_CELL } from './read-sheet';
import type { SheetRow } from './sheet-header';

const MAX_DEPTH = 100;
const MAX_CELLS = 20_000_000;
/** Excel calls a file with a longer cell damaged. */
const MAX_CELL_LENGTH = 32_767;

/** Reads the rows of each worksheet. */
export async function parseXlsx(path: string, bytes: Uint8Array): Promise<SheetRow[][]> {
  try {
    // Packed again without compression, the parts are exactly those that were measured.
    const archive = zipSync(unpack(path, bytes), { level: 0 });
    const sheets = await readXlsxFile(new Blob([archive as Uint8Array<ArrayBuffer>]), {
      trim: false,
      // Excel shows 15 digits, and stores 0.3 as 0.30000000000000004.
      parseNumber: (digits) =>
        /^-?\d+$/.test(digits) ? digits : Number((+digits).toPrecision(15)),
    });
    return sheets.map(({ sheet, data }) =>
      data.map((row, index) => ({
        place: `${path}:${sheet}:${index + 1}`,
        cells: row.map(textOf),
      })),
    );
  } catch (cause) {
    if (cause instanceof I18nError) throw cause;
    const problem = `${path} is not a whole xlsx file (${(cause as Error).message}). Save it again as an Excel workbook, without a password.`;
    throw new I18nError('invalid-sheet', problem, { cause });
  }
}

function textOf(value: unknown): string {
  if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
  return typeof value === 'object' && value ? DATE_CELL : String(value ?? '');
}

function unpack(path: string, bytes: Uint8Array): Unzipped {
  let size = 0;
  // A first pass reads only the index, so that nothing is inflated from a file that is too large.
  unzipSync(bytes, {
    filter({ originalSize }) {
      size += originalSize + 1024;
      if (size > MAX_BYTES) throw tooLarge(`${path}, unzipped,`);
      return false;
    },
  });
  const parts = unzipSync(bytes, { filter: ({ name }) => /\.(xml|rels)$/.test(name) });
  for (const part of Object.values(parts)) requireBounded(path, strFromU8(part, true));
  return parts;
}

/** The reader fills a grid up to the farthest cell, so a tiny file could ask for gigabytes. */
function requireBounded(path: string, xml: string): void {
  let [depth, rows, columns] = [0, 0, 1];
  for (const [tag] of xml.matchAll(/<[^!?<>][^<>]*>/g)) {
    if (!tag.endsWith('/>')) depth += tag.startsWith('</') ? -1 : 1;
    if (depth > MAX_DEPTH) {
      throw new I18nError('file-too-deep', `${path} nests deeper than ${MAX_DEPTH} levels.`);
    }
    const [, letters = '', row = '0'] = /\sr\s*=\s*["']([A-Z]*)(\d+)/.exec(tag) ?? [];
    const column = [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
    [rows, columns] = [Math.max(rows, Number(row)), Math.max(columns, column)];
  }
  if (rows * Math.max(columns, 10) > MAX_CELLS) {
    const problem = `${path} spans ${rows} rows and ${columns} columns. Delete the cells far outside its table.`;
    throw new I18nError('file-too-large', problem);
  }
}

export async function printXlsx(
  path: string,
  grid: readonly (readonly string[])[],
): Promise<Buffer> {
  const data = grid.map((row, index) =>
    row.map((cell, column) => {
      if (cell.length > MAX_CELL_LENGTH) {
        const problem = `${path}: A message of "${row[0]}" is longer than Excel's ${MAX_CELL_LENGTH} characters. Use CSV or XLIFF.`;
        throw new I18nError('unwritable-text', problem);
      }
      // A cell of the type text runs no formula and needs no guard. Empty ones are text too, so
      // that Excel leaves alone what translators type into them.
      const value = escapeCell(
        /^'[=+\-@\d]/.test(cell) && (column || !/\s$/.test(cell)) ? unguard(cell) : cell,
      );
      const fontWeight = index ? undefined : ('bold' as const);
      return {
        value,
        type: String,
        format: '@',
        wrap: true,
        alignVertical: 'top' as const,
        fontWeight,
      };
    }),
  );
  const columns = (grid[0] ?? []).map((_, index) => ({ width: index ? 50 : 36 }));
  const options = { sheet: 'Messages', columns, stickyRowsCount: 1, stickyColumnsCount: 1 };
  return Buffer.from(await (await writeXlsxFile(data, options).toBlob()).arrayBuffer());
}
