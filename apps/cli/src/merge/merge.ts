import { I18nError } from 'ngx-i18n-store/messages';
import { changeCatalogue } from '../catalogues/catalogue-file';
import type { CatalogueSet } from '../catalogues/catalogue-set';
import type { DictionaryFolder } from '../dictionaries/dictionary-folder';
import { changeDictionary } from '../dictionaries/edit-dictionary';
import type { FileChange } from '../files/write-changes';
import type { Outcome } from '../program/outcome';
import type { Terminal } from '../program/terminal';
import type { ProjectOptions } from '../project/config';
import { chooseLanguages, parentsOf } from '../project/languages';
import { readProject } from '../project/project';
import { mergeCatalogue, type MergeCounts } from './merge-catalogue';
import { requireMatchingFormat } from './require-matching-format';

interface MergeOptions extends ProjectOptions {
  readonly languages?: string[];
  readonly keepUnused?: boolean;
}

interface Merged {
  readonly file: string;
  readonly language: string;
  readonly counts: MergeCounts;
  readonly changes: FileChange[];
}

export async function merge(options: MergeOptions, terminal: Terminal): Promise<Outcome> {
  const { dictionaries, catalogues } = await readProject(options);
  const results = [
    ...(dictionaries ? await mergeDictionaries(dictionaries, options) : []),
    ...(catalogues ? await mergeCatalogues(catalogues, options, terminal) : []),
  ];
  const lines = results.flatMap(({ file, counts: { added, changed, renamed, unused } }) => {
    const facts = [
      added && `${added} added`,
      changed && `${changed} with a changed source`,
      renamed && `${renamed} with a changed id`,
      unused && `${unused} ${options.keepUnused ? 'unused' : 'removed'}`,
    ].filter(Boolean);
    return facts.length ? `${file}: ${facts.join(', ')}` : [];
  });
  return {
    changes: results.flatMap(({ changes }) => changes),
    lines,
    data: { merged: results.map(({ file, language, counts }) => ({ file, language, ...counts })) },
    warnings: results.length ? [] : ['There is no translation yet. Start one with --languages.'],
  };
}

async function mergeCatalogues(
  set: CatalogueSet,
  options: MergeOptions,
  terminal: Terminal,
): Promise<Merged[]> {
  const { master } = set;
  const languages = chooseLanguages(options.languages, set.languages);
  const results: Merged[] = [];
  for (const language of languages) {
    terminal.progress('Merging languages', results.length, languages.length);
    const file = await set.open(language);
    requireMatchingFormat(master, file);
    const isSource = set.isSourceLanguage(language);
    const { catalogue, counts } = mergeCatalogue(master.catalogue, file.catalogue, {
      language,
      isSource,
      removeUnused: !options.keepUnused,
      preserveOrder: true,
      matchByText: true,
      // XTB has no state that could tell a copy of the source from a translation.
      draft: (source) => (isSource || master.catalogue.format !== 'xmb' ? source : undefined),
    });
    if (!master.catalogue.units.length && counts.unused)
      refuseToEmpty(master.path, file.path, options);
    const changes = await changeCatalogue(file, catalogue, master);
    results.push({ file: file.path, language, counts, changes });
  }
  return results;
}

async function mergeDictionaries(
  folder: DictionaryFolder,
  options: MergeOptions,
): Promise<Merged[]> {
  const results: Merged[] = [];
  for (const language of chooseLanguages(options.languages, folder.languages)) {
    if (language === folder.sourceLanguage) continue;
    const isRegional = parentsOf(language, folder.languages).length > 0;
    for (const scope of folder.scopes) {
      const model = folder.file(scope);
      const file = folder.file(scope, language);
      const gaps = [...model.entries.keys()].filter((key) => !isRegional && !file.entries.has(key));
      const unused = [...file.entries.keys()].filter((key) => !model.entries.has(key));
      if (!model.entries.size && unused.length) refuseToEmpty(model.path, file.path, options);
      const set = new Map(gaps.map((key) => [key, null]));
      const remove = options.keepUnused ? [] : unused;
      const changes = await changeDictionary(file, { set, remove, model });
      const counts = { added: gaps.length, changed: 0, renamed: 0, unused: unused.length };
      results.push({ file: file.path, language, counts, changes });
    }
  }
  return results;
}

/** An empty master is far more often an extraction that failed than an app without text. */
function refuseToEmpty(master: string, translation: string, { keepUnused }: MergeOptions): void {
  if (keepUnused) return;
  throw new I18nError(
    'would-overwrite',
    `${master} holds no message, so merging would empty ${translation}. Restore it, or pass --keep-unused.`,
  );
}
