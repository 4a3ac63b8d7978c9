import { internalHoldsWork as holdsWork, targetMessage, type Unit } from 'ngx-i18n-store/formats';
import { sameLineBreaks } from '../po/entry-fault';
import { GettextPlurals } from '../po/gettext-plurals';
import { usualPluralRule } from '../po/plural-rule';
import { sourceForms } from '../po/source-of-unit';
import { firstFew, quoted } from '../program/phrases';
import type { Conversion } from './conversion';
import type { Row } from './table';

/**
 * The keys whose plural one of the languages cannot say in gettext's forms. They stay one ICU
 * message in all files, since tools match the entries of the languages by their source.
 */
export function wholePlurals({ table, sourceLanguage }: Conversion): Set<string> {
  const targets = table.languages
    .filter((language) => language !== sourceLanguage)
    .map(
      (language) => [language, new GettextPlurals(usualPluralRule(language), language)] as const,
    );
  const isWhole = ({ cells }: Row): boolean => {
    const variable = sourceForms(cells.get(sourceLanguage)?.message ?? '')?.variable;
    if (!variable) return false;
    return targets.some(([language, plurals]) => {
      const message = cells.get(language)?.message;
      return message && !plurals.exactForms(message, variable);
    });
  };
  return new Set([...table.rows.values()].filter(isWhole).map(({ key }) => key));
}

/** PO files outlive an export, so those of their units go whose key the project no longer has. */
export function retiredUnits(
  units: readonly Unit[],
  path: string,
  language: string,
  { table, tracker, isWholeProject }: Conversion,
): Unit[] {
  if (!isWholeProject) return [];
  const isTyped = (unit: Unit): boolean =>
    holdsWork(unit) && !tracker.mayReplace(path, language, unit.id, targetMessage(unit));
  return units.filter((unit) => !table.rows.has(unit.id) && !isTyped(unit));
}

/** `msgfmt` refuses a translation whose line breaks at the ends are not its source's, unless it is fuzzy. */
export function flagLineBreaks(path: string, language: string, conversion: Conversion): void {
  const { table, sourceLanguage } = conversion;
  const keys: string[] = [];
  for (const { key, cells } of conversion.rowsFor([language])) {
    const [source, cell] = [cells.get(sourceLanguage)?.message, cells.get(language)];
    if (!source || !cell?.message || sameLineBreaks(source, cell.message)) continue;
    cells.set(language, { ...cell, state: 'needs-review' });
    keys.push(key);
  }
  const warning = `${path}: These are fuzzy, since gettext wants a line break at the start or end of both a source and its translation, or of neither: ${firstFew(quoted(keys))}.`;
  if (keys.length) table.warnings.push(warning);
}
