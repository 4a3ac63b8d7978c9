import {
  readCatalogue,
  updateCatalogue,
  writeCatalogue,
  type Catalogue,
  type CatalogueFormat,
  type ParsedCatalogue,
} from 'ngx-i18n-store/formats';
import { existsSync } from 'node:fs';
import { changeText, newTextFile, readTextFile, type TextFile } from '../files/text-file';
import type { FileChange } from '../files/write-changes';

/** An XLIFF, XMB or XTB file. One that does not exist yet has no catalogue. */
export interface CatalogueFile extends TextFile {
  readonly catalogue?: ParsedCatalogue;
}

export type ExistingCatalogue = Required<CatalogueFile>;

export const FORMAT_NAMES: Record<CatalogueFormat, string> = {
  xliff12: 'XLIFF 1.2',
  xliff20: 'XLIFF 2.0',
  xmb: 'XMB',
  xtb: 'XTB',
};

export async function readCatalogueFile(
  path: string,
  codePage?: string,
): Promise<ExistingCatalogue> {
  const file = await readTextFile(path, codePage);
  return { ...file, catalogue: readCatalogue(file.text, { file: path }) };
}

/** Reads a file if it exists. */
export async function openCatalogueFile(path: string, codePage?: string): Promise<CatalogueFile> {
  return existsSync(path) ? readCatalogueFile(path, codePage) : newTextFile(path);
}

/**
 * The change that makes a file hold a catalogue.
 * @param model For a file that does not exist yet: its format, or the master to start from.
 * @param reformat Applied to a file that changes anyway.
 */
export function changeCatalogue(
  file: CatalogueFile,
  catalogue: Catalogue,
  model: CatalogueFormat | ExistingCatalogue,
  reformat = (xml: string): string => xml,
): Promise<FileChange[]> {
  const escape = (character: string): string => `&#${character.codePointAt(0)};`;
  const change = (stored: TextFile, xml: string): Promise<FileChange[]> =>
    changeText(stored, xml === file.text ? xml : reformat(xml), escape);

  if (file.catalogue) return change(file, updateCatalogue(file.catalogue, catalogue));
  if (typeof model === 'string') return change(file, writeCatalogue(catalogue, model));
  if (model.catalogue.format === 'xmb') return change(file, writeCatalogue(catalogue, 'xtb'));
  const { encoding, bom } = model;
  return change({ ...file, encoding, bom }, updateCatalogue(model.catalogue, catalogue));
}
