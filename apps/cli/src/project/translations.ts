import { messageToContent, targetMessage, type Unit } from 'ngx-i18n-store/formats';
import type { BuiltInSyntax } from 'ngx-i18n-store/messages';
import { changeCatalogue } from '../catalogues/catalogue-file';
import type { CatalogueSet } from '../catalogues/catalogue-set';
import type { DictionaryFolder } from '../dictionaries/dictionary-folder';
import { changeDictionary } from '../dictionaries/edit-dictionary';
import type { ReviewMarks } from '../dictionaries/review-marks';
import type { FileChange } from '../files/write-changes';
import { mergeCatalogue } from '../merge/merge-catalogue';
import { requireMatchingFormat } from '../merge/require-matching-format';
import type { Project } from './project';

/** One file of one language, as units, whether it is a dictionary or a catalogue. */
export interface Translation {
  readonly path: string;
  readonly language: string;
  readonly sourceLanguage: string;
  readonly syntax: BuiltInSyntax;
  /** A unit for each message of the source language. */
  readonly units: readonly Unit[];
  /** The change that puts each new unit in the place of the one that is its key. */
  save(replacements: ReadonlyMap<Unit, Unit>): Promise<FileChange[]>;
}

export interface TranslationOptions {
  /** Picks from the languages that the dictionaries or the catalogues have. */
  choose(languages: readonly string[], sourceLanguage: string): readonly string[];
  /** Where a dictionary's messages that need review are recorded. */
  readonly marks?: ReviewMarks;
  /** Whether saving drops what the source language no longer has. */
  readonly removeUnused: boolean;
}

export async function openTranslations(
  { dictionaries, catalogues }: Project,
  options: TranslationOptions,
): Promise<Translation[]> {
  return [
    ...(dictionaries ? openDictionaries(dictionaries, options) : []),
    ...(catalogues ? await openCatalogues(catalogues, options) : []),
  ];
}

function openDictionaries(folder: DictionaryFolder, options: TranslationOptions): Translation[] {
  const { sourceLanguage } = folder;
  return options.choose(folder.languages, sourceLanguage).flatMap((language) =>
    folder.scopes.map((scope): Translation => {
      const model = folder.file(scope);
      const file = folder.file(scope, language);
      const units = [...model.messages].map(([id, message]): Unit => {
        const source = messageToContent(message);
        const own = file.messages.get(id);
        if (own === undefined) return { id, source };
        return { id, source, target: messageToContent(own, source), state: 'translated' };
      });
      const save: Translation['save'] = (replacements) => {
        const set = new Map<string, string>();
        for (const unit of replacements.values()) {
          const message = targetMessage(unit) ?? '';
          set.set(unit.id, message);
          if (unit.state === 'needs-review') options.marks?.mark(file, unit.id, message);
        }
        const unused = [...file.entries.keys()].filter((key) => !model.messages.has(key));
        return changeDictionary(file, { set, model, remove: options.removeUnused ? unused : [] });
      };
      return { path: file.path, language, sourceLanguage, syntax: scope.syntax, units, save };
    }),
  );
}

async function openCatalogues(
  set: CatalogueSet,
  { choose, removeUnused }: TranslationOptions,
): Promise<Translation[]> {
  const { master, sourceLanguage } = set;
  const ids = new Set(master.catalogue.units.map(({ id }) => id));
  const translations: Translation[] = [];
  for (const language of choose(set.languages, sourceLanguage)) {
    const file = await set.open(language);
    requireMatchingFormat(master, file);
    const { catalogue } = mergeCatalogue(master.catalogue, file.catalogue, {
      language,
      isSource: false,
      removeUnused,
      preserveOrder: true,
      matchByText: true,
      draft: () => undefined,
    });
    translations.push({
      path: file.path,
      language,
      sourceLanguage,
      syntax: 'auto',
      units: catalogue.units.filter(({ id }) => ids.has(id)),
      save(replacements) {
        const units = catalogue.units.map((unit) => replacements.get(unit) ?? unit);
        return changeCatalogue(file, { ...catalogue, units }, master);
      },
    });
  }
  return translations;
}
