import type { Unit } from 'ngx-i18n-store/formats';
import { changeCatalogue } from '../catalogues/catalogue-file';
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
  return {
    path: file.path,
    units: catalogue.units,
    outdated,
    save(replacements, replace = []) {
      const units = catalogue.units.flatMap(
        (unit) => replacements.get(unit) ?? (drafts.has(unit) ? [] : unit),
      );
      const options = { asked: { replace: new Set([...asked.replace, ...replace]) } };
      return changeCatalogue(file, { ...catalogue, units }, master, options);
    },
  };
}
