import { keyUsage } from '../code/key-usage';
import { scanCode } from '../code/scan-code';
import { lineOf } from '../dictionaries/dictionary-file';
import type { DictionaryFolder } from '../dictionaries/dictionary-folder';
import type { Terminal } from '../program/terminal';
import type { Config } from '../project/config';
import type { Problem } from './problem';

/** The keys that the code and the source language do not have in common, and those whose scope is absent. */
export async function checkCode(
  folder: DictionaryFolder,
  config: Config,
  terminal: Terminal,
): Promise<{ problems: Problem[]; warnings: readonly string[] }> {
  const { findings, code } = await scanCode(config, terminal);
  if (!code || !findings.files) {
    const warning = 'Found no code, so no key is reported as missing or unused. Set "code".';
    return { problems: [], warnings: [warning] };
  }
  const { missing, unused, doubt, warnings } = keyUsage(findings, folder, config);
  const problems = missing.map(({ file, line, key }): Problem => {
    const message = `${folder.file(folder.scopeOf(key)).path} has no message for it.`;
    return { rule: 'missing-key', file, line, key, message };
  });
  const isSure = findings.dynamic.every(({ prefix }) => prefix);
  const message = isSure
    ? 'The code does not use it.'
    : 'The code does not name it, though it may come from data.';
  for (const [scope, keys] of unused) {
    const file = folder.file(scope);
    for (const own of keys) {
      const key = scope.prefix + own;
      problems.push({ rule: 'unused-key', file: file.path, line: lineOf(file, own), key, message });
    }
  }
  if (folder.scopes.length > 1) {
    const { scopeNotLoaded } = await import('./scope-not-loaded');
    problems.push(...(await scopeNotLoaded(code, findings, folder, config)));
  }
  return { problems, warnings: doubt ? [...warnings, doubt] : warnings };
}
