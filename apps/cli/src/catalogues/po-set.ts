import { isTranslated, type Unit } from 'ngx-i18n-store/formats';
import { languageInName } from '../languages/language-in-name';
import { areRelated } from '../languages/language-tag';
import type { Config } from '../project/config';
import {
  openCatalogueFile,
  type CatalogueFile,
  type ExistingCatalogue,
  type StoredCatalogue,
} from './catalogue-file';

/**
 * A PO master, and the way to open its translations. If the master is the source language's own PO
 * file, its `msgid`s may be mere keys, so its translations are taken for the sources.
 */
export function poSet(
  read: ExistingCatalogue,
  sourceLanguage: string,
  { encoding }: Config,
): { master: ExistingCatalogue; open?(path: string): Promise<CatalogueFile> } {
  const { catalogue } = read;
  const language = catalogue.targetLanguage ?? languageInName(read.path);
  const isMonolingual =
    !!language && areRelated(language, sourceLanguage) && catalogue.units.some(isTranslated);
  const units = catalogue.units.map((unit) => ({
    ...unit,
    source: isMonolingual && isTranslated(unit) ? unit.target : unit.source,
    target: undefined,
    state: undefined,
  }));
  const ids = new Set(units.map(({ id }) => id));
  const isKey = (name: string): boolean =>
    'isKeyed' in catalogue && catalogue.isKeyed && ids.has(name);
  return {
    master: { ...read, catalogue: { ...catalogue, units, targetLanguage: undefined } },
    async open(path) {
      const file = await openCatalogueFile(path, encoding, isKey);
      if (!file.catalogue || !isMonolingual) return file;
      return { ...file, catalogue: withoutSources(file.catalogue) };
    },
  };
}

/** For a PO file whose `msgid`s are keys, and so say nothing of the text that was translated. */
export function withoutSources(catalogue: StoredCatalogue): StoredCatalogue {
  if (catalogue.format !== 'po' || catalogue.isKeyed) return catalogue;
  const bare = (units: readonly Unit[]): Unit[] =>
    units.map((unit) => ({ ...unit, source: undefined }));
  return { ...catalogue, units: bare(catalogue.units), obsolete: bare(catalogue.obsolete) };
}
