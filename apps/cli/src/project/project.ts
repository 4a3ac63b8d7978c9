import { I18nError } from 'ngx-i18n-store/messages';
import { existsSync, readdirSync } from 'node:fs';
import { readCatalogueSet, type CatalogueSet } from '../catalogues/catalogue-set';
import { languageFiles } from '../catalogues/find-translations';
import { DictionaryFolder } from '../dictionaries/dictionary-folder';
import { portablePath } from '../files/portable-path';
import { sourceRoots } from '../languages/angular-apps';
import { areRelated } from '../languages/language-tag';
import { Languages } from '../languages/languages';
import { findTemplate } from '../po/find-po-files';
import type { Terminal } from '../program/terminal';
import { readConfig, type Config, type ProjectOptions } from './config';

const DICTIONARY_FOLDERS = ['public/i18n', 'src/assets/i18n', 'public/assets/i18n', 'src/i18n'];
const CATALOGUE_FOLDERS = ['', 'src/locale/', 'src/i18n/', 'src/', 'locale/', 'public/i18n/'];

/** A project keeps its translations in dictionaries, in catalogues, or in both. */
export interface Project {
  readonly config: Config;
  readonly dictionaries?: DictionaryFolder;
  readonly catalogues?: CatalogueSet;
  /** What any command should say about the files that it found. */
  readonly warnings: readonly string[];
}

/** Reads the translations of a project. An option that names one kind leaves the other out. */
export async function readProject(
  options: ProjectOptions & { readonly mayBeEmpty?: boolean },
  terminal?: Terminal,
): Promise<Project> {
  const config = await readConfig(options);
  const wantsFolder = options.dictionaries || !options.catalogue;
  const wantsMaster = options.catalogue || !options.dictionaries;
  const folder = wantsFolder ? findDictionaries(config) : undefined;
  const master = wantsMaster ? findCatalogue(config) : undefined;
  const found = folder ? await DictionaryFolder.read(folder, config, terminal) : undefined;
  const dictionaries = found && hasFiles(found) ? found : undefined;
  if (!dictionaries && (config.dictionaries || !(master || options.mayBeEmpty)))
    throw nothingFound(config);
  const catalogues = master ? await readCatalogueSet(master, config) : undefined;
  return { config, dictionaries, catalogues, warnings: dictionaries?.warnings ?? [] };
}

/** A warning for each kind of file that has no translation, which may well be a wrong setting. */
export function withoutTranslations({ dictionaries, catalogues }: Project): string[] {
  const start = 'Start one with merge --languages';
  return [
    dictionaries?.languages.length === 1 &&
      `Found no translation in ${dictionaries.path}, only the source language. ${start}.`,
    catalogues?.languages.length === 0 &&
      `Found no translation of ${catalogues.master.path}, such as ${catalogues.pathOf('de')}. ${start}, or set "translations" to their folder.`,
  ].filter((warning) => typeof warning === 'string');
}

/** Reads the dictionaries of a project that must have some. */
export async function readDictionaries(
  config: Config,
  terminal?: Terminal,
): Promise<DictionaryFolder> {
  const path = findDictionaries(config);
  const folder = path && (await DictionaryFolder.read(path, config, terminal));
  if (!folder || !hasFiles(folder)) throw nothingFound(config);
  if (!folder.scopes.some(({ files }) => files.has(folder.sourceLanguage))) {
    const problem = `${path} has no dictionary for "${folder.sourceLanguage}". Check --source-language.`;
    throw new I18nError('no-translations', problem);
  }
  return folder;
}

export function findDictionaries(config: Config): string | undefined {
  if (config.dictionaries) return config.dictionaries;
  const usual = DICTIONARY_FOLDERS.map((folder) => portablePath(config.folder, folder));
  const own = usual.filter((folder) => existsSync(folder));

  if (own.length) return own.find(hasJson) ?? own[0];

  const found = ['apps', 'projects']
    .map((parent) => portablePath(config.folder, parent))
    .flatMap((parent) =>
      (existsSync(parent) ? readdirSync(parent) : []).map((app) => `${parent}/${app}`),
    )
    .flatMap((app) => DICTIONARY_FOLDERS.map((folder) => `${app}/${folder}`))
    .filter((folder) => existsSync(folder));
  const inSourceRoot = (): string | undefined =>
    sourceRoots(config.folder)
      .flatMap((root) =>
        ['i18n', 'assets/i18n'].map((folder) => portablePath(config.folder, root, folder)),
      )
      .find(hasJson);
  if (found.length <= 1) return found[0] ?? inSourceRoot();
  throw new I18nError(
    'ambiguous-input',
    `Several apps have dictionaries: ${found.sort().join(', ')}. Choose one with --cwd.`,
  );
}

export function findCatalogue(config: Config): string | undefined {
  const usual = CATALOGUE_FOLDERS.flatMap((folder) =>
    ['xlf', 'xlf2', 'xliff', 'xmb'].map((extension) =>
      portablePath(config.folder, `${folder}messages.${extension}`),
    ),
  );
  const extracted = config.angularApps?.length === 1 ? (config.angularApps[0]?.master ?? []) : [];
  const candidates = usual.concat(extracted).filter((path) => /\.(xlf2?|xliff|xmb)$/.test(path));
  return (
    config.catalogue ??
    candidates.find((path) => existsSync(path)) ??
    namedForSource(config) ??
    (hasDictionaries(config) ? undefined : findTemplate(config))
  );
}

/** A master such as `messages.en.xlf`. Beside dictionaries, such a file is more likely an export. */
function namedForSource(config: Config): string | undefined {
  if (hasDictionaries(config)) return undefined;
  const source = config.sourceLanguage ?? config.angularApps?.[0]?.sourceLocale ?? 'en';
  const found = CATALOGUE_FOLDERS.flatMap((folder) =>
    ['.xlf', '.xlf2', '.xliff', '.xmb'].flatMap((extension) =>
      languageFiles(portablePath(config.folder, folder), 'messages.', extension),
    ),
  ).filter(([tag]) => areRelated(tag, source));
  const language = new Languages(found.map(([tag]) => tag)).find(source, { where: 'The master' });
  return found.find(([tag]) => tag === language)?.[1];
}

function hasDictionaries({ dictionaries, folder }: Config): boolean {
  return !!dictionaries || DICTIONARY_FOLDERS.some((each) => hasJson(portablePath(folder, each)));
}

function hasJson(folder: string): boolean {
  const names = existsSync(folder)
    ? readdirSync(folder, { recursive: true, encoding: 'utf8' })
    : [];
  return names.some((name) => /\.json[5c]?$/.test(name));
}

function hasFiles({ scopes }: DictionaryFolder): boolean {
  return scopes.some(({ files }) => files.size);
}

function nothingFound({ dictionaries, fileName = '{language}.json' }: Config): I18nError {
  return new I18nError(
    'no-translations',
    `Found no ${fileName} in ${dictionaries ?? DICTIONARY_FOLDERS.join(', ')}. ` +
      'Name the folder with --dictionaries, or a master XLIFF, XMB or POT file with --catalogue. ' +
      'In a workspace with several apps, choose one with --cwd.',
  );
}
