import { I18nError } from 'ngx-i18n-store/messages';
import type { DictionaryFolder } from '../dictionaries/dictionary-folder';
import type { Config } from '../project/config';
import type { Findings } from './findings';
import { namespaceWarnings } from './key-usage';

/**
 * Adds the scopes that the code provides and that have no file yet.
 * @throws I18nError if the config lacks a namespace, since keys would then go into the wrong file.
 */
export function addProvidedScopes(
  findings: Findings,
  folder: DictionaryFolder,
  config: Config,
): void {
  for (const { name, hasLoader } of findings.scopes) {
    const isNew = !folder.scopes.some((scope) => scope.name === name);
    if (isNew && !hasLoader && /^[\w-]+(\/[\w-]+)*$/.test(name)) folder.addScope(name);
  }
  const [warning] = namespaceWarnings(findings, folder, config);
  if (warning) throw new I18nError('invalid-config', warning);
}
