import { internalHoldsWork as holdsWork, sourceMessage, type Unit } from 'ngx-i18n-store/formats';
import type { CatalogueSet } from '../catalogues/catalogue-set';
import type { Proposal } from '../gate/proposal';
import { openForFilling } from '../merge/open-for-filling';
import { wording } from '../merge/wording';
import type { Conversion } from './conversion';
import { placeOf, type Cell, type Row } from './table';
import { rowOf, withTarget } from './with-target';

/** Writes targets into one of the project's own catalogues, whose sources only its master changes. */
export async function writeTranslation(
  set: CatalogueSet,
  language: string,
  conversion: Conversion,
): Promise<Proposal[]> {
  const { table, sourceLanguage, tracker } = conversion;
  if (!set.choose([language]).length) return [];
  const { units, faultOf, save } = await openForFilling(set, language, 'none');
  const file = {
    language,
    isEmpty: !units.some(holdsWork),
    app: { faultOf },
  };
  const offered = conversion.rowsFor([language]).filter(({ cells }) => cells.has(language));
  const rows = new Map(offered.map((row) => [row.key, row]));
  const sentSource = ({ cells }: Row): string | undefined => {
    const message = language === sourceLanguage ? undefined : cells.get(sourceLanguage)?.message;
    return message && wording([message]);
  };
  const homeless = new Set(offered);
  for (const unit of units) homeless.delete(rowOf(unit, rows) as Row);
  // An id may have changed while the file was away.
  const bySource = new Map([...homeless].map((row) => [sentSource(row), row]));

  const replacements = new Map<Unit, Unit>();
  for (const unit of units) {
    const own = rowOf(unit, rows);
    if (!own && (!bySource.size || holdsWork(unit))) continue;
    const source = sourceMessage(unit) ?? '';
    const row = own ?? bySource.get(wording([source]));
    if (!row) continue;
    homeless.delete(row);
    const written = withTarget(unit, row, file, conversion);
    if (written === unit) continue;
    const sent = sentSource(row);
    const cell = row.cells.get(language) as Cell;
    const isOutdated = sent
      ? sent !== wording([source])
      : tracker.hasNewSource(language, cell, row.key, source, sourceLanguage);
    if (own && !isOutdated) replacements.set(unit, written);
    else if (written.target !== unit.target)
      replacements.set(unit, { ...written, state: 'needs-review' });
  }

  for (const { key, cells } of homeless) {
    const cell = cells.get(language) as Cell;
    if (tracker.follows(language) && tracker.wasSent(language, cell, key, cell.message) !== 'no')
      continue;
    table.leftOut.push({
      place: placeOf(cell),
      key,
      language,
      reason: `${set.master.path} has no such id.`,
    });
  }
  const replaced = [...replacements].filter(([unit, { target }]) => target !== unit.target);
  return replacements.size
    ? save(
        replacements,
        replaced.map(([{ id }]) => id),
      )
    : [];
}
