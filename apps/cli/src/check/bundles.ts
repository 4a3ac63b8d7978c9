import { sourceMessage, targetMessage, type Unit } from 'ngx-i18n-store/formats';
import type { CatalogueSet } from '../catalogues/catalogue-set';
import type { DictionaryFolder, Scope } from '../dictionaries/dictionary-folder';
import type { ReviewMarks } from '../dictionaries/review-marks';
import type { Bundle, CheckedFile } from './check-bundle';

/** One bundle for each scope. */
export function dictionaryBundles(folder: DictionaryFolder, marks: ReviewMarks): Bundle[] {
  const keys = folder.sourceMessages();
  const checked = (scope: Scope, language: string): CheckedFile => {
    const file = folder.file(scope, language);
    const messages = [...file.entries].flatMap(([key, entries]) =>
      entries.map(({ member }) => ({
        key: scope.prefix + key,
        line: member.line,
        text: file.messages.get(key),
        needsReview: marks.has(file, key),
      })),
    );
    return { path: file.path, language, messages };
  };
  return folder.scopes.map((scope) => ({
    syntax: scope.syntax,
    source: checked(scope, folder.sourceLanguage),
    translations: folder.languages.slice(1).map((language) => checked(scope, language)),
    isKey: (name) => keys.has(name),
  }));
}

export async function catalogueBundle(set: CatalogueSet): Promise<Bundle> {
  const { path, catalogue } = set.master;
  const sources = new Map(catalogue.units.map((unit) => [unit.id, unit.source]));
  const checked = (unit: Unit, text: string | undefined): CheckedFile['messages'][number] => ({
    key: unit.id,
    line: unit.line ?? 1,
    text,
    needsReview: unit.state === 'needs-review',
  });

  const translations: CheckedFile[] = [];
  for (const language of set.languages) {
    const file = await set.open(language);
    const messages = (file.catalogue?.units ?? []).map((unit) => {
      // Placeholders go by name, so the master says what each stands for.
      const source = sources.get(unit.id) ?? unit.source;
      const names = new Set(source?.map((part) => typeof part !== 'string' && part.name));
      const target = unit.target?.map((part) =>
        typeof part !== 'string' && names.has(part.name) ? { name: part.name } : part,
      );
      return checked(unit, targetMessage({ ...unit, source, target }));
    });
    translations.push({ path: file.path, language, messages });
  }
  const messages = catalogue.units.map((unit) => checked(unit, sourceMessage(unit)));
  return { syntax: 'auto', source: { path, language: set.sourceLanguage, messages }, translations };
}
