import { extname } from 'node:path';
import type { StoredFormat } from '../catalogues/catalogue-file';

export type FileFormat = StoredFormat | 'json' | 'csv' | 'xlsx';

const BY_EXTENSION: Readonly<Record<string, FileFormat>> = {
  '.json': 'json',
  '.json5': 'json',
  '.jsonc': 'json',
  '.xlf': 'xliff12',
  '.xliff': 'xliff12',
  '.sdlxliff': 'xliff12',
  '.mqxliff': 'xliff12',
  '.xml': 'xliff12',
  '.xlf2': 'xliff20',
  '.xmb': 'xmb',
  '.xtb': 'xtb',
  '.po': 'po',
  '.pot': 'po',
  '.csv': 'csv',
  '.tsv': 'csv',
  '.txt': 'csv',
  '.xlsx': 'xlsx',
};

export const EXTENSIONS = Object.keys(BY_EXTENSION).join(' ');

export function isSheet(format: FileFormat | undefined): boolean {
  return format === 'csv' || format === 'xlsx';
}

/** The format that a file's name suggests. An XML file that exists tells its own. */
export function formatOfName(path: string): FileFormat | undefined {
  return BY_EXTENSION[extname(path).toLowerCase()];
}
