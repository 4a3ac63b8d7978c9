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
  const isPo = (file.catalogue?.format ?? format) === 'po';
  const po = isPo
    ? new (await import('./po-export')).PoExport(file, language, conversion)
    : undefined;
  const old = file.catalogue ? withoutSources(file.catalogue).units : [];
  const retired = new Set(old.filter((unit) => po?.isRetired(unit)));
  const isTranslation = language !== sourceLanguage || format === 'xtb' || old.some(isTranslated);
  const held = file.catalogue?.targetLanguage;
  const isEmpty = !old.some(holdsWork);
  if (held && isTranslation && !isEmpty && !areRelated(table.resolver.named(held), language)) {
    const problem = `${path} holds "${held}", and would get "${language}". Choose another --out.`;
    throw new I18nError('would-overwrite', problem);
  }

  /** Whether one side has settled a doubt of which the other does not know yet. */
  const isSettled = ({ key, cells }: Row, before: Unit, unit: Unit): boolean => {
    const cell = cells.get(language);
    if (!cell || tracker.direction !== 'out' || !record.exists) return false;
    const leftForReview = tracker.leftForReview(path, language, key, cell);
    if (!cell.state) return before.state !== 'needs-review' || leftForReview;
    return leftForReview && unit.state === 'translated';
  };

  const replace = new Set<string>();
  const convert = (row: Row, before: Unit | undefined): Unit => {
    const unit = withSource(row, before, sourceLanguage);
    let written = isTranslation ? withTarget(unit, row, { language, isEmpty }, conversion) : unit;
    if (!before) return written;
    if (po?.isWithdrawn(before)) written = { ...written, target: undefined, state: 'new' };
    if (written.target === before.target) {
      const isDone = written.state === 'needs-review' && isSettled(row, before, unit);
      return isDone ? { ...written, state: 'translated' } : written;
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
  const asked = { replace, remove: new Set([...retired].map(({ id }) => id)) };
  return po ? po.change(catalogue, asked) : changeCatalogue(file, catalogue, format, { asked });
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
