import { I18nError, type BuiltInSyntax } from 'ngx-i18n-store/messages';
import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { parseJson } from '../dictionaries/parse-json';
import { portablePath } from '../files/portable-path';
import { readTextFile } from '../files/text-file';
import * as schema from './config.schema.json';
import { chooseLanguages } from './languages';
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

/** The settings of `config.schema.json`, with paths from the working folder. */
export interface Config extends Omit<ProjectOptions, 'config'> {
  /** The project's folder: that of the config file, or else the working folder. */
  readonly folder: string;
  readonly fileName?: string;
  readonly translations?: string;
  readonly languages?: readonly string[];
  readonly syntax?: BuiltInSyntax;
  readonly scopes?: Readonly<Record<string, ScopeSettings>>;
  readonly code?: readonly string[];
  readonly ignoreKeys?: readonly string[];
  readonly routeTitles?: boolean;
  readonly rules?: Readonly<Record<string, string>>;
  readonly typesFile?: string;
  readonly buildFolder?: string;
}

export async function readConfig(options: ProjectOptions): Promise<Config> {
  const path = options.config ?? DEFAULT_FILE;
  const stored = options.config || existsSync(path) ? parseJson(await readTextFile(path)) : {};
  const problem = schemaProblem(stored, schema);
  if (problem) throw new I18nError('invalid-config', `${path}: ${problem}`);
  if (options.sourceLanguage) chooseLanguages([options.sourceLanguage], []);

  const settings = stored as Omit<Config, 'folder'>;
  const folder = portablePath(dirname(path));
  const located = (setting?: string, option?: string): string | undefined =>
    option ? portablePath(option) : setting && portablePath(folder, setting);
  const scopes = Object.entries(settings.scopes ?? {}).map(
    ([name, scope]) => [name, { ...scope, path: located(scope.path) }] as const,
  );
  return {
    ...settings,
    folder,
    dictionaries: located(settings.dictionaries, options.dictionaries),
    catalogue: located(settings.catalogue, options.catalogue),
    translations: located(settings.translations),
    typesFile: located(settings.typesFile),
    buildFolder: located(settings.buildFolder),
    scopes: Object.fromEntries(scopes),
    sourceLanguage: options.sourceLanguage ?? settings.sourceLanguage,
    encoding: options.encoding ?? settings.encoding,
  };
}
