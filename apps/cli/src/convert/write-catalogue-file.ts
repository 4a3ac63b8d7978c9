import {
  isTranslated,
  messageToContent,
  sourceMessage,
  targetMessage,
  type CatalogueFormat,
  type Unit,
} from 'ngx-i18n-store/formats';
import { changeCatalogue, openCatalogueFile } from '../catalogues/catalogue-file';
import type { FileChange } from '../files/write-changes';
import { sameWording } from '../merge/wording';
import type { Conversion } from './conversion';
import { NO_SOURCE, type Row } from './table';

/** Writes the source and, if `language` is another, one translation into a catalogue. */
export async function writeCatalogueFile(
  path: string,
  format: CatalogueFormat,
  language: string,
  { table, config, sourceLanguage }: Conversion,
): Promise<FileChange[]> {
  const file = await openCatalogueFile(path, config.encoding);
  const old = file.catalogue?.units ?? [];
  const isTranslation = language !== sourceLanguage || format === 'xtb' || old.some(isTranslated);
  const targetLanguage = isTranslation ? language : undefined;

  const convert = (row: Row, before: Unit | undefined): Unit =>
    toUnit(row, before, sourceLanguage, targetLanguage);
  const oldIds = new Set(old.map(({ id }) => id));
  const kept = old.map((unit) => {
    const row = table.rows.get(unit.id);
    return row ? convert(row, unit) : unit;
  });
  const fresh = [...table.rows.values()].filter(({ key }) => !oldIds.has(key));
  const added = fresh.map((row) => convert(row, undefined));
  const units = [...kept, ...added.filter(({ source, target }) => source || target)];
  const catalogue = {
    sourceLanguage: file.catalogue ? file.catalogue.sourceLanguage : sourceLanguage,
    targetLanguage: file.catalogue?.targetLanguage ?? targetLanguage,
    units,
  };
  return changeCatalogue(file, catalogue, format);
}

function toUnit(row: Row, before: Unit | undefined, from: string, to: string | undefined): Unit {
  const given = Object.entries(row.details).filter(([, value]) => value?.length);
  let unit: Unit = { ...before, ...Object.fromEntries(given), id: row.key };
  const source = row.cells.get(from);
  if (source && source.message !== (before && sourceMessage(before))) {
    unit = { ...unit, source: source.content ?? messageToContent(source.message, before?.source) };
  }
  if (before?.source && !sameWording(before.source, unit.source)) {
    // An old translation is in doubt now, and a copy of the old source is none.
    unit = isTranslated(before)
      ? { ...unit, state: 'needs-review' }
      : { ...unit, target: undefined };
  }

  const target = to === undefined ? undefined : row.cells.get(to);
  if (!target) return unit;
  if (target.message === targetMessage(unit)) return { ...unit, state: target.state ?? unit.state };
  const content = target.content ?? messageToContent(target.message, unit.source);
  const notes = unit.source ? unit.notes : [...(unit.notes ?? []), NO_SOURCE];
  return { ...unit, notes, target: content, state: target.state ?? 'translated' };
}
