import { I18nError } from 'ngx-i18n-store/messages';
import type { Findings } from '../code/findings';
import { keyUsage } from '../code/key-usage';
import { addProvidedScopes } from '../code/provided-scopes';
import { DictionaryFolder } from '../dictionaries/dictionary-folder';
import { changeDictionary } from '../dictionaries/edit-dictionary';
import { portablePath } from '../files/portable-path';
import { count } from '../program/phrases';
import type { Terminal } from '../program/terminal';
import type { Config } from '../project/config';
import { findDictionaries } from '../project/project';
import type { Extraction, ExtractOptions } from './extraction';

/** Adds the keys that have no message to the source language, each in its scope's file. */
export async function extractKeys(
  findings: Findings,
  config: Config,
  options: ExtractOptions,
  terminal: Terminal,
): Promise<Extraction> {
  const path = findDictionaries(config) ?? portablePath(config.folder, 'public/i18n');
  const folder = await DictionaryFolder.read(path, config, terminal);
  addProvidedScopes(findings, folder, config);
  const { missing, unused, doubt } = keyUsage(findings, folder, config);
  if (doubt && options.removeUnused && !options.allowLoss) {
    const remedy =
      'Run without --remove-unused and with --json to see them. To remove them all the same, pass --allow-loss.';
    throw new I18nError('would-lose-text', `Nothing was removed. ${doubt} ${remedy}`);
  }

  const notes = [...folder.warnings, ...(doubt ? [doubt] : [])];
  const result: Extraction = { changes: [], added: [], unused: [], warnings: notes };
  const homes = [...new Set(missing.map(({ key }) => key))].map((key) => ({
    key,
    scope: folder.scopeOf(key),
  }));
  for (const [scope, own] of unused) {
    const source = folder.file(scope);
    const set = new Map<string, string | null>();
    for (const { key } of homes.filter((home) => home.scope === scope)) {
      const local = key.slice(scope.prefix.length);
      if (source.lines.has(local)) continue;
      set.set(local, options.keyAsText ? key : null);
      result.added.push({ key, file: source.path });
    }
    for (const key of own) result.unused.push({ key: scope.prefix + key, file: source.path });

    const remove = new Set(options.removeUnused ? own : []);
    result.changes.push(...(await changeDictionary(source, { set, remove }, { remove })));
    for (const file of scope.files.values()) {
      if (file !== source)
        result.changes.push(...(await changeDictionary(file, { remove }, { remove })));
    }
  }
  const blind = findings.dynamic.filter(({ prefix }) => !prefix).length;
  if (options.removeUnused && result.unused.length && blind && !doubt) {
    notes.push(
      `The code takes keys from data in ${count(blind, 'place')}. If a removed key can come from there, restore it and list it under "ignoreKeys".`,
    );
  }
  return result;
}
