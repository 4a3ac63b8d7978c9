import {
  internalHoldsWork as holdsWork,
  targetMessage,
  type Catalogue,
  type Unit,
} from 'ngx-i18n-store/formats';
import { changeCatalogue, type CatalogueFile } from '../catalogues/catalogue-file';
import type { Asked, Proposal } from '../gate/proposal';
import { sameLineBreaks } from '../po/entry-fault';
import { GettextPlurals } from '../po/gettext-plurals';
import { usualPluralRule } from '../po/plural-rule';
import { sourceForms } from '../po/source-of-unit';
import { firstFew, quoted } from '../program/phrases';
import type { Conversion } from './conversion';

/** What writing a PO file takes beyond another catalogue, mostly since it outlives an export. */
export class PoExport {
  /** Whether the file follows the project in what that no longer has. */
  private readonly isMirror: boolean;

  constructor(
    private readonly file: CatalogueFile,
    private readonly language: string,
    private readonly conversion: Conversion,
  ) {
    const catalogue = file.catalogue?.format === 'po' ? file.catalogue : undefined;
    this.isMirror = !!catalogue?.isKeyed && conversion.isWholeProject;
    conversion.table.stamps.set(file.path, catalogue?.stamp);
    this.flagLineBreaks();
  }

  /** Whether a unit goes, because the project has dropped its key. */
  isRetired(unit: Unit): boolean {
    const { table, tracker } = this.conversion;
    if (!this.isMirror || table.rows.has(unit.id)) return false;
    return (
      !holdsWork(unit) ||
      tracker.mayReplace(this.file.path, this.language, unit.id, targetMessage(unit))
    );
  }

  /** Whether a unit's translation goes, because the project had it and has dropped it. */
  isWithdrawn(unit: Unit): boolean {
    const { table, tracker } = this.conversion;
    if (!this.isMirror || table.rows.get(unit.id)?.cells.has(this.language)) return false;
    return tracker.wasExported(this.file.path, this.language, unit.id, targetMessage(unit));
  }

  async change(catalogue: Catalogue, asked: Asked): Promise<Proposal[]> {
    const { file, language, conversion } = this;
    const stamp = conversion.tracker.stampFor(file.path);
    const po = { language, stamp, wholePlurals: this.wholePlurals() };
    const changes = await changeCatalogue(file, catalogue, 'po', { asked, po });
    if (changes.length) conversion.table.stamps.set(file.path, stamp);
    return changes;
  }

  /**
   * The keys whose plural one of the languages cannot say in gettext's forms. They stay one ICU
   * message in all files, since tools match the entries of the languages by their source.
   */
  private wholePlurals(): Set<string> {
    const { table, sourceLanguage } = this.conversion;
    const plain = [...table.rows.values()].flatMap(({ key, cells }) => {
      const variable = sourceForms(cells.get(sourceLanguage)?.message ?? '')?.variable;
      return variable ? { key, cells, variable } : [];
    });
    const whole = table.languages.flatMap((language) => {
      if (language === sourceLanguage) return [];
      const plurals = new GettextPlurals(usualPluralRule(language), language);
      const keys = plain.flatMap(({ key, cells, variable }) => {
        const message = cells.get(language)?.message;
        return message && !plurals.exactForms(message, variable) ? key : [];
      });
      const warning = `These plurals stay one ICU text in every PO file, since in "${language}" their branches are not just that language's forms: ${firstFew(quoted(keys))}.`;
      if (keys.length && !table.warnings.includes(warning)) table.warnings.push(warning);
      return keys;
    });
    return new Set(whole);
  }

  /** `msgfmt` refuses a translation whose line breaks at the ends are not its source's, unless it is fuzzy. */
  private flagLineBreaks(): void {
    const { file, language, conversion } = this;
    const keys: string[] = [];
    for (const { key, cells } of conversion.rowsFor([language])) {
      const [source, cell] = [cells.get(conversion.sourceLanguage)?.message, cells.get(language)];
      if (!source || !cell?.message || sameLineBreaks(source, cell.message)) continue;
      cells.set(language, { ...cell, state: 'needs-review' });
      keys.push(key);
    }
    const warning = `${file.path}: These are fuzzy, since gettext wants a line break at the start or end of both a source and its translation, or of neither: ${firstFew(quoted(keys))}.`;
    if (keys.length) conversion.table.warnings.push(warning);
  }
}
