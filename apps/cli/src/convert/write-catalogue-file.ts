import {
  internalHoldsWork as holdsWork,
  isTranslated,
  messageToContent,
  sourceMessage,
  targetMessage,
  type Unit,
} from 'ngx-i18n-store/formats';
import { I18nError } from 'ngx-i18n-store/messages';
import {
  changeCatalogue,
  openCatalogueFile,
  type StoredFormat,
} from '../catalogues/catalogue-file';
import { withoutSources } from '../catalogues/po-set';
import type { Proposal } from '../gate/proposal';
import { areRelated } from '../languages/language-tag';
import { sameWording } from '../merge/wording';
import type { Conversion } from './conversion';
import type { Row } from './table';
import { rowOf, withTarget } from './with-target';

/** Writes the source and, if `language` is another, one translation into a catalogue. */
export async function writeCatalogueFile(
  path: string,
  format: StoredFormat,
  language: string,
  conversion: Conversion,
): Promise<Proposal[]> {
  const { config, sourceLanguage, tracker, table, record } = conversion;
  const file = await openCatalogueFile(path, config.encoding, (key) => table.rows.has(key));
  const po = (file.catalogue?.format ?? format) === 'po' ? await import('./po-export') : undefined;
  const old = file.catalogue ? withoutSources(file.catalogue).units : [];
  const isKeyed = file.catalogue?.format === 'po' && file.catalogue.isKeyed;
  const retired = new Set(isKeyed ? po?.retiredUnits(old, path, language, conversion) : []);
  po?.flagLineBreaks(path, language, conversion);
  const isTranslation = language !== sourceLanguage || format === 'xtb' || old.some(isTranslated);
  const held = file.catalogue?.targetLanguage;
  const isEmpty = !old.some(holdsWork);
  if (held && isTranslation && !isEmpty && !areRelated(table.resolver.named(held), language)) {
    const problem = `${path} holds "${held}", and would get "${language}". Choose another --out.`;
    throw new I18nError('would-overwrite', problem);
  }

  /** Whether the project has settled a doubt that came from it, and not from a translator. */
  const wasSettled = ({ key, cells }: Row, { state }: Unit): boolean => {
    const cell = cells.get(language);
    if (!cell || cell.state || tracker.direction !== 'out' || !record.exists) return false;
    return state !== 'needs-review' || tracker.leftForReview(path, language, key, cell);
  };

  const replace = new Set<string>();
  const convert = (row: Row, before: Unit | undefined): Unit => {
    const unit = withSource(row, before, sourceLanguage);
    const written = isTranslation ? withTarget(unit, row, { language, isEmpty }, conversion) : unit;
    if (!before) return written;
    if (written.target === before.target) {
      const isSettled = written.state === 'needs-review' && wasSettled(row, before);
      return isSettled ? { ...written, state: 'translated' } : written;
    }
    if (tracker.mayReplace(path, language, row.key, targetMessage(before))) replace.add(before.id);
    return written;
  };
  const rows = new Map(conversion.rowsFor([language]).map((row) => [row.key, row]));
  const fresh = new Set(rows.values());
  const kept = old
    .filter((unit) => !retired.has(unit))
    .map((unit) => {
      const row = rowOf(unit, rows);
      return row && (fresh.delete(row) || !holdsWork(unit)) ? convert(row, unit) : unit;
    });
  const added = [...fresh].map((row) => convert(row, undefined));
  const catalogue = {
    sourceLanguage: file.catalogue ? file.catalogue.sourceLanguage : sourceLanguage,
    targetLanguage: held ?? (isTranslation ? language : undefined),
    units: [...kept, ...added.filter(({ source, target }) => source || target)],
  };
  return changeCatalogue(file, catalogue, format, {
    asked: { replace, remove: new Set([...retired].map(({ id }) => id)) },
    po: po && { language, wholePlurals: po.wholePlurals(conversion) },
  });
}

function withSource(row: Row, before: Unit | undefined, language: string): Unit {
  const given = Object.entries(row.details).filter(
    ([, value]) => typeof value === 'boolean' || value?.length,
  );
  let unit: Unit = { id: row.key, ...before, ...Object.fromEntries(given) };
  const source = row.cells.get(language);
  if (source && source.message !== (before && sourceMessage(before))) {
    unit = { ...unit, source: source.content ?? messageToContent(source.message, before?.source) };
  }
  if (!before?.source || sameWording(before.source, unit.source)) return unit;
  // An old translation is in doubt now, and a copy of the old source is none.
  return holdsWork(before) ? { ...unit, state: 'needs-review' } : { ...unit, target: undefined };
}
