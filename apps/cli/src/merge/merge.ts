import { changeCatalogue } from '../catalogues/catalogue-file';
import type { CatalogueSet } from '../catalogues/catalogue-set';
import type { DictionaryFolder } from '../dictionaries/dictionary-folder';
import { changeDictionary } from '../dictionaries/edit-dictionary';
import { isUnusedForm, keysOfItsOwn } from '../dictionaries/own-keys';
import { ReviewMarks } from '../dictionaries/review-marks';
import type { Proposal } from '../gate/proposal';
import { parentsOf, pluralFormsOf } from '../languages/language-tag';
import { pinSourceLanguage } from '../languages/pin-source-language';
import type { Outcome } from '../program/outcome';
import { firstFew, quoted } from '../program/phrases';
import type { Terminal } from '../program/terminal';
import type { ProjectOptions } from '../project/config';
import { readProject, withoutTranslations } from '../project/project';
import { SourceRecord } from '../review/source-record';
import { emptyMasterError } from './empty-master-error';
import { mergeCatalogue, type MergeCounts, type MergeResult } from './merge-catalogue';
import { requireMatchingFormat } from './require-matching-format';

const KEEP = 'pass --keep-unused';

interface MergeOptions extends ProjectOptions {
  readonly languages?: string[];
  readonly keepUnused?: boolean;
}

interface Merged {
  readonly file: string;
  readonly language: string;
  readonly counts: MergeCounts;
  readonly carriedOver: MergeResult['carriedOver'];
  readonly changes: Proposal[];
  readonly warnings?: readonly string[];
}

export async function merge(options: MergeOptions, terminal: Terminal): Promise<Outcome> {
  const project = await readProject(options, terminal);
  const { dictionaries, catalogues, config } = project;
  const record = await SourceRecord.read(config.folder);
  const results = [
    ...(dictionaries ? await mergeDictionaries(dictionaries, record, options, terminal) : []),
    ...(catalogues ? await mergeCatalogues(catalogues, options, terminal) : []),
  ];
  const lines = results.flatMap(({ file, carriedOver, counts }) => {
    const { added, changed, renamed, unused } = counts;
    const facts = [
      added && `${added} added`,
      changed && `${changed} with a changed source`,
      renamed && `${renamed} with a changed id`,
      carriedOver.length && `${carriedOver.length} of those from a similar text, to review`,
      unused && `${unused} ${options.keepUnused ? 'unused' : 'removed'}`,
    ].filter(Boolean);
    return facts.length ? `${file}: ${facts.join(', ')}` : [];
  });
  const changes = results.flatMap((result) => result.changes);
  const pin = await pinSourceLanguage(dictionaries, config, changes);
  const merged = results.map(({ file, language, counts, carriedOver }) => {
    return { file, language, ...counts, carriedOver };
  });
  // Reading the marks mends a conflict in them. Any other fault of theirs is no matter for a merge.
  const mendedMarks = await ReviewMarks.read(config.folder).then(
    (marks) => marks.changes(),
    () => [],
  );
  const lacking = options.languages ? [] : withoutTranslations(project);
  return {
    changes: [
      ...pin.changes,
      ...mendedMarks,
      ...changes,
      ...(await record.changes(dictionaries, changes)),
    ],
    lines,
    data: { merged },
    warnings: [
      ...project.warnings,
      ...lacking,
      ...pin.warnings,
      ...results.flatMap(({ warnings = [] }) => warnings),
    ],
  };
}

async function mergeCatalogues(
  set: CatalogueSet,
  options: MergeOptions,
  terminal: Terminal,
): Promise<Merged[]> {
  const languages = set.choose(options.languages);
  const results: Merged[] = [];
  for (const language of languages) {
    terminal.progress('Merging languages', results.length, languages.length);
    results.push(await mergeLanguage(set, language, options));
  }
  return results;
}

async function mergeLanguage(
  set: CatalogueSet,
  language: string,
  options: MergeOptions,
): Promise<Merged> {
  const { master } = set;
  const file = await set.open(language);
  requireMatchingFormat(master, file);
  const isSource = set.isSourceLanguage(language);
  const merged = mergeCatalogue(master.catalogue, file.catalogue, {
    language,
    isSource,
    removeUnused: !options.keepUnused,
    preserveOrder: true,
    match: 'similar',
    // XTB has no state that could tell a copy of the source from a translation.
    draft: (source) => (isSource || master.catalogue.format !== 'xmb' ? source : undefined),
  });
  const { counts, carriedOver, asked, drafts, broken } = merged;
  // A copy of the source here would hide the translation that another file of the locale gives.
  const supplied = await set.suppliedElsewhere(language);
  const units = merged.catalogue.units.filter(
    (unit) => !supplied.has(unit.id) || !drafts.has(unit),
  );
  counts.added -= merged.catalogue.units.length - units.length;
  const catalogue = { ...merged.catalogue, units };
  const warning = `${file.path}: These translations have a placeholder that their new source lacks, on which Angular throws. Mend them before you build: ${firstFew(quoted(broken))}.`;
  if (!master.catalogue.units.length && counts.unused && !options.keepUnused) {
    throw emptyMasterError(master.path, file.path, KEEP);
  }
  const changes = await changeCatalogue(file, catalogue, master, { asked });
  const warnings = broken.length ? [warning] : [];
  return { file: file.path, language, counts, carriedOver, changes, warnings };
}

/** The texts whose keys have left their file, by full key. They may have moved to another scope. */
function strayTexts(folder: DictionaryFolder, language: string): Map<string, string> {
  const strays = new Map<string, string>();
  for (const scope of folder.scopes) {
    const { lines } = folder.file(scope);
    for (const [key, text] of folder.file(scope, language).messages) {
      if (!lines.has(key)) strays.set(scope.prefix + key, text);
    }
  }
  return strays;
}

async function mergeDictionaries(
  folder: DictionaryFolder,
  record: SourceRecord,
  options: MergeOptions,
  terminal: Terminal,
): Promise<Merged[]> {
  const results: Merged[] = [];
  const languages = folder.choose(options.languages).filter((tag) => tag !== folder.sourceLanguage);
  for (const [index, language] of languages.entries()) {
    terminal.progress('Merging languages', index, languages.length);
    const isRegional = parentsOf(language, folder.languages).length > 0;
    const forms = pluralFormsOf(language);
    const strays = strayTexts(folder, language);
    for (const scope of folder.scopes) {
      const model = folder.file(scope);
      const file = folder.file(scope, language);
      const gaps = [...model.lines.keys()].filter(
        (key) => !isRegional && !file.lines.has(key) && !isUnusedForm(key, model, forms),
      );
      const own = keysOfItsOwn(file, model, scope.prefix);
      const unused = [...file.lines.keys()].filter((key) => !model.lines.has(key) && !own.has(key));
      const remove = new Set(options.keepUnused ? [] : unused);
      if (!model.lines.size && remove.size) throw emptyMasterError(model.path, file.path, KEEP);
      const set = new Map<string, string | null>(gaps.map((key) => [key, null]));
      for (const key of strays.size ? model.lines.keys() : []) {
        const text = strays.get(scope.prefix + key);
        if (text !== undefined && !file.messages.has(key)) set.set(key, text);
      }
      const changes = await changeDictionary(file, { set, remove, model }, { remove });
      const changed = record.outdated(folder, scope, language).size;
      const counts = { added: gaps.length, changed, renamed: 0, unused: unused.length };
      results.push({ file: file.path, language, counts, carriedOver: [], changes });
    }
  }
  return results;
}
