import { existsSync } from 'node:fs';
import { DictionaryFolder } from '../dictionaries/dictionary-folder';
import { portablePath } from '../files/portable-path';
import type { Proposal } from '../gate/proposal';
import { contains } from '../languages/angular-apps';
import { parentsOf } from '../languages/language-tag';
import { Languages } from '../languages/languages';
import type { ProjectOptions } from '../project/config';
import { readProject } from '../project/project';
import type { SourceRecord } from '../review/source-record';
import { addCatalogue } from './add-catalogue';
import { projectFolder, sourceLanguageOf, type Destination } from './destination';
import { flagOutdated } from './flag-outdated';
import type { InputContext } from './input-context';
import { addFolder, readInputs } from './read-inputs';
import type { SentTexts } from './sent-texts';
import { Table } from './table';

interface ReadOptions extends ProjectOptions {
  readonly inputs: readonly string[];
  readonly languages?: readonly string[];
}

type Context = Omit<InputContext, 'table'> & {
  readonly destination: Destination;
  readonly sent: SentTexts;
  readonly record: SourceRecord;
};

interface Reading {
  readonly table: Table;
  /** Whether the texts are the project's own. */
  readonly isProject: boolean;
  /** For an export of the dictionaries, what brings the record of sources up to them. */
  readonly recordChanges?: readonly Proposal[];
  /** The languages that one falls back to. */
  parentsOf(language: string): readonly string[];
}

/** Reads the inputs, or else the project. */
export async function readTable(options: ReadOptions, context: Context): Promise<Reading> {
  const { inputs, languages: asked = [] } = options;
  if (!inputs.length) return readOwn(options, context);

  const { config, destination } = context;
  const map = destination.languageMap ?? config.languageMap;
  const others = new Languages(destination.languages, map).choose([
    ...(config.languages ?? []),
    ...asked,
  ]);
  const table = new Table([...new Set([...destination.languages, ...others])], map);
  if (destination.isProject)
    table.wasSent = (language, key, text) => context.sent.everHeld(language, key, text);
  await readInputs(inputs, {
    ...context,
    table,
    language: asked.length === 1 ? asked[0] : undefined,
  });
  const own = projectFolder(config);
  const isProject = !!own && inputs.every((input) => contains(own, portablePath(input)));
  if (isProject && context.record.exists) {
    flagOutdated(table, await DictionaryFolder.read(own, config), context.record);
  }
  return { table, isProject, parentsOf: (language) => parentsOf(language, table.languages) };
}

async function readOwn(options: ReadOptions, context: Context): Promise<Reading> {
  const { table, ownFiles, paths, parents, recordChanges } = await readSources(options, context);
  await readInputs(paths, { ...context, table, ownFiles });
  for (const language of parents.keys()) table.column(language);
  const parentsIn = (language: string): readonly string[] => parents.get(language) ?? [];
  return { table, isProject: true, recordChanges, parentsOf: parentsIn };
}

interface Sources extends Pick<InputContext, 'table' | 'ownFiles'>, Pick<Reading, 'recordChanges'> {
  /** The catalogues that are still to be read. */
  readonly paths: readonly string[];
  readonly parents: ReadonlyMap<string, readonly string[]>;
}

/** Reads the dictionaries or the master. A function of its own, so that they leave memory after it. */
async function readSources(options: ReadOptions, context: Context): Promise<Sources> {
  const { dictionaries, catalogues: set } = await readProject(options, context.terminal);
  if (dictionaries || !set) {
    const table = new Table(dictionaries?.languages ?? []);
    if (dictionaries) {
      addFolder(dictionaries, { ...context, table });
      flagOutdated(table, dictionaries, context.record);
    }
    const recordChanges = await context.record.changes(dictionaries, []);
    const parents = new Map(table.languages.map((tag) => [tag, parentsOf(tag, table.languages)]));
    return { table, paths: [], parents, recordChanges };
  }
  const source = sourceLanguageOf(set);
  const table = new Table([source, ...set.languages]);
  table.sourceLanguage = table.column(source);
  const ownFiles = new Map(set.languages.map((language) => [set.pathOf(language), language]));
  const paths = [...ownFiles.keys()].filter((path) => existsSync(path));
  ownFiles.set(set.master.path, source);
  addCatalogue(set.master, { ...context, table, ownFiles });
  const parents = new Map(set.languages.map((tag) => [tag, set.parentsOf(tag)]));
  return { table, ownFiles, paths, parents };
}
