import { I18nError, type BuiltInSyntax } from 'ngx-i18n-store/messages';
import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { parseJson } from '../dictionaries/parse-json';
import { portablePath } from '../files/portable-path';
import { readTextFile } from '../files/text-file';
import { readAngularApps, type AngularApp } from '../languages/angular-apps';
import { requireTag, type LanguageMap } from '../languages/languages';
import * as schema from './config.schema.json';
import { schemaProblem } from './schema-problem';

const DEFAULT_FILE = 'i18n-store.config.json';

/** The options that every command takes. Each overrides the setting of the same name. */
export interface ProjectOptions {
  readonly config?: string;
  readonly dictionaries?: string;
  readonly catalogue?: string;
  readonly sourceLanguage?: string;
  readonly encoding?: string;
}

interface ScopeSettings {
  readonly namespace?: string | false;
  readonly syntax?: BuiltInSyntax;
  readonly path?: string;
}

/** One text for all languages, or one for each, with `*` for the rest. */
export type ByLanguage = string | Readonly<Record<string, string>>;

/** The settings of `config.schema.json`, with paths from the working folder. */
export interface Config extends Omit<ProjectOptions, 'config'> {
  /** The project's folder: that of the config file, or else the working folder. */
  readonly folder: string;
  /** The config file, which need not exist. */
  readonly file?: string;
  readonly angularApps?: readonly AngularApp[];
  /** Every tag that a flag, a setting or `angular.json` names. A file of that name is a language's. */
  readonly namedLanguages?: readonly string[];
  readonly languageMap?: LanguageMap;
  readonly fileName?: string;
  readonly translations?: string;
  readonly languages?: readonly string[];
  readonly syntax?: BuiltInSyntax;
  readonly scopes?: Readonly<Record<string, ScopeSettings>>;
  readonly code?: readonly string[];
  readonly ignoreKeys?: readonly string[];
  readonly shellKeys?: readonly string[];
  readonly textAttributes?: readonly string[];
  readonly routeTitles?: boolean;
  readonly rules?: Readonly<Record<string, string>>;
  readonly glossary?: Readonly<Record<string, ByLanguage>>;
  readonly tone?: ByLanguage;
  readonly typesFile?: string;
  readonly buildFolder?: string;
}

export async function readConfig(
  options: ProjectOptions & { readonly languages?: readonly string[] },
): Promise<Config> {
  const path = options.config ?? DEFAULT_FILE;
  const stored = options.config || existsSync(path) ? parseJson(await readTextFile(path)) : {};
  const problem = schemaProblem(stored, schema);
  if (problem) throw new I18nError('invalid-config', `${path}: ${problem}`);
  if (options.sourceLanguage) requireTag(options.sourceLanguage);
  options.languages?.forEach(requireTag);

  const settings = stored as Omit<Config, 'folder'>;
  const folder = portablePath(dirname(path));
  const located = (setting?: string, option?: string): string | undefined =>
    option ? portablePath(option) : setting && portablePath(folder, setting);
  const scopes = Object.entries(settings.scopes ?? {}).map(
    ([name, scope]) => [name, { ...scope, path: located(scope.path) }] as const,
  );
  const sourceLanguage = options.sourceLanguage ?? settings.sourceLanguage;
  const angularApps = readAngularApps(folder);
  const namedLanguages = [
    ...(options.languages ?? []),
    ...(settings.languages ?? []),
    ...Object.values(settings.languageMap ?? {}),
    ...angularApps.flatMap(({ locales, sourceLocale }) => [sourceLocale, ...locales.keys()]),
    sourceLanguage,
  ].filter((tag) => typeof tag === 'string');
  return {
    ...settings,
    folder,
    file: portablePath(path),
    angularApps,
    namedLanguages,
    dictionaries: located(settings.dictionaries, options.dictionaries),
    catalogue: located(settings.catalogue, options.catalogue),
    translations: located(settings.translations),
    typesFile: located(settings.typesFile),
    buildFolder: located(settings.buildFolder),
    scopes: Object.fromEntries(scopes),
    sourceLanguage,
    encoding: options.encoding ?? settings.encoding,
  };
}
