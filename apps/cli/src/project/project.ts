import { I18nError } from 'ngx-i18n-store/messages';
import { existsSync, readdirSync } from 'node:fs';
import { readCatalogueSet, type CatalogueSet } from '../catalogues/catalogue-set';
import { DictionaryFolder } from '../dictionaries/dictionary-folder';
import { portablePath } from '../files/portable-path';
import { readConfig, type Config, type ProjectOptions } from './config';

const DICTIONARY_FOLDERS = ['public/i18n', 'src/assets/i18n', 'public/assets/i18n', 'src/i18n'];
const CATALOGUE_FOLDERS = ['', 'src/locale/', 'src/i18n/', 'src/', 'locale/', 'public/i18n/'];

/** A project keeps its translations in dictionaries, in catalogues, or in both. */
export interface Project {
  readonly config: Config;
  readonly dictionaries?: DictionaryFolder;
  readonly catalogues?: CatalogueSet;
}

/** Reads the translations of a project. An option that names one kind leaves the other out. */
export async function readProject(options: ProjectOptions): Promise<Project> {
  const config = await readConfig(options);
  const wantsFolder = options.dictionaries || !options.catalogue;
  const wantsMaster = options.catalogue || !options.dictionaries;
  const folder = wantsFolder ? findDictionaries(config) : undefined;
  const master = wantsMaster ? findCatalogue(config) : undefined;
  const found = folder ? await DictionaryFolder.read(folder, config) : undefined;
  const dictionaries = found && hasFiles(found) ? found : undefined;
  if (!dictionaries && (!master || config.dictionaries)) throw nothingFound(config);
  const catalogues = master ? await readCatalogueSet(master, config) : undefined;
  return { config, dictionaries, catalogues };
}

/** Reads the dictionaries of a project that must have some. */
export async function readDictionaries(config: Config): Promise<DictionaryFolder> {
  const path = findDictionaries(config);
  const folder = path && (await DictionaryFolder.read(path, config));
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
  const hasJson = (folder: string): boolean =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' }).some((n) => /\.json[5c]?$/.test(n));
  if (own.length) return own.find(hasJson) ?? own[0];

  const found = ['apps', 'projects']
    .map((parent) => portablePath(config.folder, parent))
    .flatMap((parent) =>
      (existsSync(parent) ? readdirSync(parent) : []).map((app) => `${parent}/${app}`),
    )
    .flatMap((app) => DICTIONARY_FOLDERS.map((folder) => `${app}/${folder}`))
    .filter((folder) => existsSync(folder));
  if (found.length <= 1) return found[0];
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
  return config.catalogue ?? usual.find((path) => existsSync(path));
}

function hasFiles({ scopes }: DictionaryFolder): boolean {
  return scopes.some(({ files }) => files.size);
}

function nothingFound({ dictionaries, fileName = '{language}.json' }: Config): I18nError {
  return new I18nError(
    'no-translations',
    `Found no ${fileName} in ${dictionaries ?? DICTIONARY_FOLDERS.join(', ')}. ` +
      'Name the folder with --dictionaries, or a master XLIFF or XMB file with --catalogue.',
  );
}
