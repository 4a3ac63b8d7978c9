import { sourceMessage, sourceTextIds, sourceTextUnits, type Unit } from 'ngx-i18n-store/formats';
import { I18nError } from 'ngx-i18n-store/messages';
import { posix } from 'node:path';
import { changeCatalogue, openCatalogueFile } from '../catalogues/catalogue-file';
import type { Findings, SourceTextUse } from '../code/findings';
import { portablePath } from '../files/portable-path';
import type { Config } from '../project/config';
import { findCatalogue } from '../project/project';
import type { Extraction, ExtractOptions } from './extraction';

/** Adds the texts of `i18n()` calls to the master catalogue, beside what `ng extract-i18n` put there. */
export async function extractSourceTexts(
  { sourceTexts, localized, literals }: Findings,
  config: Config,
  options: ExtractOptions,
): Promise<Extraction> {
  if (!sourceTexts.length) return { changes: [], added: [], unused: [], warnings: [] };
  const fresh = `src/locale/messages.${options.format === 'xmb' ? 'xmb' : 'xlf'}`;
  const path = findCatalogue(config) ?? portablePath(config.folder, fresh);
  const file = await openCatalogueFile(path, config.encoding);
  const format =
    file.catalogue?.format ?? options.format ?? (path.endsWith('.xmb') ? 'xmb' : 'xliff12');
  if (format === 'xtb') {
    throw new I18nError('invalid-catalogue', `${path} holds no source text. Give its XMB file.`);
  }
  if (format === 'po') {
    const problem = `${path} is PO, which the app cannot load source texts from. Name an XLIFF master with --catalogue, and make PO files of it with convert.`;
    throw new I18nError('invalid-catalogue', problem);
  }
  const old = file.catalogue?.units ?? [];
  const oldIds = new Set(old.map(({ id }) => id));

  /** A text stays under whichever of its ids the file has. */
  const idOf = (text: string, meaning?: string): string => {
    const ids = sourceTextIds(text, meaning);
    const legacy = format === 'xliff12' ? ids.legacyXliff12 : ids.legacyXliff20;
    const preferred = options.legacyIds ? [legacy, ids.current] : [ids.current, legacy];
    return preferred.find((id) => oldIds.has(id)) ?? (preferred[0] as string);
  };

  const found = new Map<string, Unit>();
  for (const use of sourceTexts) {
    const location = { file: posix.relative(config.folder, use.file), line: use.line };
    for (const unit of unitsOf(use, idOf)) {
      const twin = found.get(unit.id);
      if (twin && sourceMessage(twin) !== sourceMessage(unit) && unit.id === use.id) {
        throw new I18nError(
          'duplicate-id',
          `${use.file}:${use.line}: The id "${unit.id}" has another text at ${twin.locations?.[0]?.file}:${twin.locations?.[0]?.line}. Give each text its own id.`,
        );
      }
      const locations = [...(twin?.locations ?? []), location];
      const description = twin?.description ?? unit.description;
      found.set(unit.id, { ...(twin ?? unit), description, locations });
    }
  }

  // The master may also hold what Angular extracted, which is not for this command to remove.
  const isAngulars = ({ locations = [] }: Unit): boolean =>
    !locations.length ||
    locations.some(({ file: place }) => {
      const used = portablePath(config.folder, place);
      return !place.endsWith('.ts') || place.includes('node_modules') || localized.has(used);
    });
  // A text may reach `i18n()` through a variable.
  const isSpelt = (unit: Unit): boolean =>
    literals.has(sourceMessage(unit) ?? '') && !texts.has(sourceMessage(unit) ?? '');
  const texts = new Set(sourceTexts.map(({ value }) => value));
  const unused = old.filter((unit) => !found.has(unit.id) && !isAngulars(unit) && !isSpelt(unit));
  const added = [...found.values()].filter(({ id }) => !oldIds.has(id));
  const dropped = new Set(options.removeUnused ? unused : []);
  const remove = new Set([...dropped].map(({ id }) => id));
  const kept = old.filter((u) => !dropped.has(u)).map((u) => ({ ...u, ...found.get(u.id) }));
  const sourceLanguage = file.catalogue?.sourceLanguage ?? config.sourceLanguage ?? 'en';
  const catalogue = { sourceLanguage, ...file.catalogue, units: [...kept, ...added] };
  const named = (unit: Unit): Extraction['added'][number] => ({ key: unit.id, file: path });
  return {
    changes: await changeCatalogue(file, catalogue, format, { asked: { remove } }),
    added: added.map(named),
    unused: unused.map(named),
    warnings: [],
  };
}

function unitsOf(use: SourceTextUse, idOf: (text: string, meaning?: string) => string): Unit[] {
  const [own, ...nested] = sourceTextUnits(use.value, use.meaning);
  const nestedIds = new Map<string, string>();
  const source = own.source?.map((part) => {
    if (typeof part === 'string' || !part.unitId) return part;
    const unitId = idOf(part.text ?? '');
    nestedIds.set(part.unitId, unitId);
    return { ...part, unitId };
  });
  const id = use.id || idOf(use.value, use.meaning);
  return [
    { ...own, id, source, description: use.description },
    ...nested.map((unit) => ({ ...unit, id: nestedIds.get(unit.id) ?? unit.id })),
  ];
}
