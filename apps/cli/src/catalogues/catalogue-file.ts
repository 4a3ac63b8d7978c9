import {
  internalReadLargeCatalogue as readLargeCatalogue,
  readCatalogue,
  updateCatalogue,
  writeCatalogue,
  type Catalogue,
  type ParsedCatalogue,
} from 'ngx-i18n-store/formats';
import { existsSync } from 'node:fs';
import { makeRoomFor } from '../files/make-room';
import { changeText, newTextFile, readTextFile, type TextFile } from '../files/text-file';
import { propose, type Asked, type Proposal } from '../gate/proposal';
import { languageInName } from '../languages/language-in-name';
import { isPo, isTemplateName } from '../po/is-po';
import type { PoCatalogue } from '../po/read-po';
import type { PoTarget } from '../po/po-target';

/** The formats of the library, and PO, which only the command line reads. */
export type StoredCatalogue = ParsedCatalogue | PoCatalogue;
export type StoredFormat = StoredCatalogue['format'];

/** Tells the keys that a PO file is expected to have. */
type IsKey = (name: string) => boolean;

/** An XLIFF, XMB, XTB or PO file. One that does not exist yet has no catalogue. */
export interface CatalogueFile extends TextFile {
  readonly catalogue?: StoredCatalogue;
}

export type ExistingCatalogue = Required<CatalogueFile>;

/** Up to this length, a text is quicker to read whole, and its tree fits easily. */
const LARGE_LENGTH = 10_000_000;

export const FORMAT_NAMES: Record<StoredFormat, string> = {
  xliff12: 'XLIFF 1.2',
  xliff20: 'XLIFF 2.0',
  xmb: 'XMB',
  xtb: 'XTB',
  po: 'PO',
};

export async function readCatalogueFile(
  path: string,
  codePage?: string,
  isKey?: IsKey,
): Promise<ExistingCatalogue> {
  const file = await readTextFile(path, codePage);
  if (isPo(path, file.text)) {
    const { readPo } = await import('../po/read-po');
    return { ...file, catalogue: readPo(path, file.text, isKey) };
  }
  return { ...file, catalogue: await parseCatalogue(path, file.text) };
}

/** Reads a catalogue with all of HTML's named references, as Angular does. */
export async function parseCatalogue(path: string, text: string): Promise<ParsedCatalogue> {
  const read = text.length > LARGE_LENGTH ? readLargeCatalogue : readCatalogue;
  if (!/&(?!(?:lt|gt|amp|quot|apos);)\w+;/.test(text)) return read(text, { file: path });
  const { decodeHTMLStrict } = await import('entities/decode');
  const entity = (reference: string): string | undefined => {
    const decoded = decodeHTMLStrict(reference);
    return decoded === reference ? undefined : decoded;
  };
  return read(text, { file: path, entity });
}

export interface CatalogueChangeOptions {
  /** Which of the file's texts the user wants removed or replaced. */
  readonly asked?: Asked;
  /** Applied to a file that changes anyway. */
  readonly reformat?: (xml: string) => string;
  readonly po?: Pick<PoTarget, 'language' | 'wholePlurals' | 'stamp'>;
}

/** Reads a file if it exists. */
export async function openCatalogueFile(
  path: string,
  codePage?: string,
  isKey?: IsKey,
): Promise<CatalogueFile> {
  return existsSync(path) ? readCatalogueFile(path, codePage, isKey) : newTextFile(path);
}

/**
 * The change that makes a file hold a catalogue.
 * @param model For a file that does not exist yet: its format, or the master to start from.
 */
export async function changeCatalogue(
  file: CatalogueFile,
  catalogue: Catalogue,
  model: StoredFormat | ExistingCatalogue,
  { asked, reformat, po }: CatalogueChangeOptions = {},
): Promise<Proposal[]> {
  const escape = (character: string): string => `&#${character.codePointAt(0)};`;
  const change = async (stored: TextFile, xml: string): Promise<Proposal[]> => {
    const text = reformat && xml !== file.text ? reformat(xml) : xml;
    const changes = await changeText(stored, text, escape);
    const { encoding } = stored;
    return changes.map((each) => propose(each, { holds: 'catalogue', asked, encoding }));
  };

  makeRoomFor(file.text.length);
  const start = file.catalogue ?? (typeof model === 'string' ? model : model.catalogue);
  if (start === 'po' || (typeof start === 'object' && start.format === 'po')) {
    const { changePo } = await import('../po/change-po');
    const master = typeof model === 'string' ? undefined : model;
    const target = poTarget(file, master, po?.language ?? catalogue.targetLanguage);
    return changePo(file, { ...po, ...target }, catalogue, asked);
  }
  if (typeof start === 'string') return change(file, writeCatalogue(catalogue, start));
  if (file.catalogue) return change(file, updateCatalogue(start, catalogue));
  if (start.format === 'xmb') return change(file, writeCatalogue(catalogue, 'xtb'));
  const { encoding, bom } = model as ExistingCatalogue;
  return change({ ...file, encoding, bom }, updateCatalogue(start, catalogue));
}

export function poTarget(
  { path, catalogue }: CatalogueFile,
  master: ExistingCatalogue | undefined,
  language: string | undefined,
): PoTarget {
  return {
    path,
    original: catalogue?.format === 'po' ? catalogue : undefined,
    master: master?.catalogue.format === 'po' ? master.catalogue : undefined,
    language: isTemplateName(path) ? undefined : (language ?? languageInName(path)),
  };
}
