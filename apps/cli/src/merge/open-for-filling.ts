import { internalTargetFaults as targetFaults, type Unit } from 'ngx-i18n-store/formats';
import { changeCatalogue, poTarget } from '../catalogues/catalogue-file';
import type { CatalogueSet } from '../catalogues/catalogue-set';
import type { Proposal } from '../gate/proposal';
import { mergeCatalogue, type MergeSettings } from './merge-catalogue';
import { requireMatchingFormat } from './require-matching-format';

/** A translation that has a unit for each of the master's, so that any of them can get a target. */
export interface Fillable {
  readonly path: string;
  readonly units: readonly Unit[];
  /** Those whose translation was made for another wording of their source. */
  readonly outdated: ReadonlySet<Unit>;
  /**
   * Why Angular, or the file's format, would refuse a unit's target.
   * @param author A machine's plural may lose the forms that a PO file has no room for.
   */
  faultOf(unit: Unit, author: 'person' | 'machine'): string | undefined;
  /**
   * The change that puts each new unit in the place of the one that is its key. A unit that the file
   * lacked and that stays untranslated is not added.
   * @param replace The ids whose texts may be written over.
   */
  save(replacements: ReadonlyMap<Unit, Unit>, replace?: readonly string[]): Promise<Proposal[]>;
}

export async function openForFilling(
  set: CatalogueSet,
  language: string,
  match: MergeSettings['match'],
): Promise<Fillable> {
  const { master } = set;
  const file = await set.open(language);
  requireMatchingFormat(master, file);
  const { catalogue, asked, drafts, outdated } = mergeCatalogue(master.catalogue, file.catalogue, {
    language,
    isSource: false,
    removeUnused: false,
    preserveOrder: true,
    match,
    draft: (source) => (master.catalogue.format === 'xmb' ? undefined : source),
  });
  const context = { language, isBuiltIn: set.isBuiltIn(file.path) };
  const writer =
    master.catalogue.format === 'po' &&
    (await import('../po/write-po')).entryWriter(poTarget(file, master, language));
  return {
    path: file.path,
    units: catalogue.units,
    outdated,
    faultOf: (unit, author) =>
      writer
        ? writer.faultOf(unit, { mayMergeForms: author === 'machine' })
        : targetFaults({ id: unit.id, target: unit.target }, unit, context)[0],
    save(replacements, replace = []) {
      const units = catalogue.units.flatMap(
        (unit) => replacements.get(unit) ?? (drafts.has(unit) ? [] : unit),
      );
      const options = { asked: { replace: new Set([...asked.replace, ...replace]) } };
      return changeCatalogue(file, { ...catalogue, units }, master, options);
    },
  };
}
