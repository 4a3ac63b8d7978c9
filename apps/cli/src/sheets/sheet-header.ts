import { I18nError } from 'ngx-i18n-store/messages';
import { isLanguage, spellAs } from '../project/languages';

/** A row of cells, and its place for error messages, such as `texts.csv:3`. */
export interface SheetRow {
  readonly place: string;
  readonly cells: readonly string[];
}

/** Which column holds what. */
export interface SheetHeader {
  /** The index of the header's row. Any rows above it are a title. */
  readonly row: number;
  readonly key: number;
  readonly description: number;
  readonly meaning: number;
  readonly languages: ReadonlyMap<string, number>;
  readonly ignored: readonly string[];
}

/**
 * Finds the first row that names a key column and a language.
 * @param known The project's languages, whose spelling a column then takes.
 */
export function findHeader(
  rows: readonly SheetRow[],
  known: readonly string[],
): SheetHeader | undefined {
  for (const [row, { cells, place }] of rows.entries()) {
    const titles = cells.map((cell) => cell.trim().toLowerCase());
    // Beside `key`, `id` is Indonesian.
    const key = titles.includes('key') ? titles.indexOf('key') : titles.indexOf('id');
    if (key < 0) continue;
    const [description, meaning] = [titles.indexOf('description'), titles.indexOf('meaning')];
    const languages = new Map<string, number>();
    const ignored: string[] = [];
    titles.forEach((title, column) => {
      if (!title || [key, description, meaning].includes(column)) return;
      const tag = /\(([\w-]+)\)$/.exec(title)?.[1] ?? title;
      const language = isLanguage(tag) && spellAs(usualCase(tag), known);
      if (language && languages.has(language)) {
        const problem = `${place}: Two columns are headed "${language}". Remove or rename one.`;
        throw new I18nError('ambiguous-input', problem);
      }
      if (language) languages.set(language, column);
      else ignored.push(cells[column] ?? '');
    });
    if (languages.size) return { row, key, description, meaning, languages, ignored };
  }
  return undefined;
}

export function noHeader(path: string): I18nError {
  return new I18nError(
    'invalid-sheet',
    `${path} has no header. Add a row that reads "key" and then a language tag for each column, such as "en".`,
  );
}

/** `zh-Hant-TW` for `zh-hant-tw`. */
function usualCase(tag: string): string {
  return tag.replace(/(?<=[-_])(?:[a-z]{2}(?![a-z\d])|[a-z](?=[a-z]{3}(?![a-z\d])))/g, (letters) =>
    letters.toUpperCase(),
  );
}
