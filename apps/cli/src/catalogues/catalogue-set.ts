import { internalHasLooseBrace as hasLooseBrace, isTranslated } from 'ngx-i18n-store/formats';
import {
  I18nError,
  internalLanguageLineage as languageLineage,
  internalSameLanguage as sameLanguage,
} from 'ngx-i18n-store/messages';
import { posix } from 'node:path';
import { areRelated, isPseudoLanguage, parentsOf } from '../languages/language-tag';
import { Languages, type LanguageMap } from '../languages/languages';
import { findPoFiles } from '../po/find-po-files';
import type { Config } from '../project/config';
import {
  openCatalogueFile,
  readCatalogueFile,
  type CatalogueFile,
  type ExistingCatalogue,
} from './catalogue-file';
import { appOf, findTranslations, type TranslationFiles } from './find-translations';
import { poSet } from './po-set';

/** A master such as `messages.xlf`, and its translations, such as `messages.de.xlf`. */
export interface CatalogueSet {
  readonly master: ExistingCatalogue;
  readonly sourceLanguage: string;
  /** The languages that have a file or are configured, without pseudo-languages. */
  readonly languages: readonly string[];
  /** The config's, and the locales of `angular.json` whose files have another name. */
  readonly languageMap: LanguageMap;
  /** The languages that `--languages` asks for, or else all. The master itself is none. */
  choose(asked: readonly string[] | undefined): readonly string[];
  isSourceLanguage(language: string): boolean;
  /** Whether `angular.json` gives a file to Angular's builder. */
  isBuiltIn(path: string): boolean;
  /** The languages that one falls back to. Angular's builder knows none but the source. */
  parentsOf(language: string): readonly string[];
  /** The ids that other files of a language's locale in `angular.json` translate. */
  suppliedElsewhere(language: string): Promise<ReadonlySet<string>>;
  pathOf(language: string): string;
  open(language: string): Promise<CatalogueFile>;
}

/** To Angular's builder, a brace that opens no plural or select is text, and never a param. */
function withLiteralBraces(master: ExistingCatalogue): ExistingCatalogue {
  const units = master.catalogue.units.map((unit) =>
    hasLooseBrace(unit.source) ? { ...unit, bracesAreText: true } : unit,
  );
  return { ...master, catalogue: { ...master.catalogue, units } };
}

async function translatedIds(paths: readonly string[], config: Config): Promise<Set<string>> {
  const ids = new Set<string>();
  for (const path of paths.filter((each) => /\.(xlf2?|xliff|xtb)$/.test(each))) {
    const { catalogue } = await openCatalogueFile(path, config.encoding);
    for (const unit of catalogue?.units ?? []) if (isTranslated(unit)) ids.add(unit.id);
  }
  return ids;
}

export async function readCatalogueSet(path: string, config: Config): Promise<CatalogueSet> {
  const read = await readCatalogueFile(path, config.encoding);
  const { format } = read.catalogue;
  if (format === 'xtb') {
    throw new I18nError('invalid-catalogue', `${path} holds no source text. Give its XMB file.`);
  }
  const sourceLanguage =
    config.sourceLanguage ??
    read.catalogue.sourceLanguage ??
    appOf(path, config)?.sourceLocale ??
    'en';
  const extension = format === 'xmb' ? '.xtb' : posix.extname(path);
  const files: TranslationFiles =
    format === 'po'
      ? { ...findPoFiles(path, config), aliases: {}, builtIn: new Map() }
      : findTranslations(path, extension, sourceLanguage, config);
  const { master, open } = format === 'po' ? poSet(read, sourceLanguage, config) : { master: read };
  const languageMap = { ...files.aliases, ...config.languageMap };
  const present = new Languages([...files.paths.keys()], languageMap);
  const pathOf = (language: string): string =>
    files.paths.get(present.named(language)) ?? files.newPath(language);
  // A PO file that only stands in for a template holds a translation all the same.
  const isTranslation = (language: string): boolean =>
    pathOf(language) !== path || (format === 'po' && !areRelated(language, sourceLanguage));

  const languages = [
    ...new Set([...present.choose(config.languages ?? []), ...present.own]),
  ].filter(
    (language) =>
      !isPseudoLanguage(language) && !present.excludes(language) && isTranslation(language),
  );
  const isSourceLanguage = (language: string): boolean =>
    // Angular calls the source en-US by default, while its file is usually messages.en.xlf.
    languageLineage(sourceLanguage).some((tag) => sameLanguage(tag, language));
  return {
    master: files.builtIn.size ? withLiteralBraces(master) : master,
    sourceLanguage,
    languages,
    languageMap,
    choose: (asked) => new Languages(languages, languageMap).choose(asked).filter(isTranslation),
    isSourceLanguage,
    parentsOf: (language) =>
      parentsOf(language, [sourceLanguage, ...languages]).filter(
        (parent) => !files.builtIn.has(pathOf(language)) || isSourceLanguage(parent),
      ),
    suppliedElsewhere: (language) =>
      translatedIds(files.builtIn.get(pathOf(language)) ?? [], config),
    isBuiltIn: (file) => files.builtIn.has(file),
    pathOf,
    open: (language) =>
      open?.(pathOf(language)) ?? openCatalogueFile(pathOf(language), config.encoding),
  };
}
