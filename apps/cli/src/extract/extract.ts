import { I18nError } from 'ngx-i18n-store/messages';
import { scanCode } from '../code/scan-code';
import type { Outcome } from '../program/outcome';
import { count, firstLines } from '../program/phrases';
import type { Terminal } from '../program/terminal';
import { readConfig } from '../project/config';
import { extractKeys } from './extract-keys';
import { extractSourceTexts } from './extract-source-texts';
import type { ExtractOptions } from './extraction';

export async function extract(options: ExtractOptions, terminal: Terminal): Promise<Outcome> {
  const config = await readConfig(options);
  const { findings } = await scanCode(config, terminal);
  if (!findings.files) {
    const problem = `Found no TypeScript or HTML below ${config.folder}/src. Run this in the app's folder, or set "code".`;
    throw new I18nError('no-code', problem);
  }
  const results = [
    await extractKeys(findings, config, options, terminal),
    await extractSourceTexts(findings, config, options),
  ];
  const added = results.flatMap((result) => result.added);
  const unused = results.flatMap((result) => result.unused);
  const removed = options.removeUnused ? unused : [];
  const dynamic = findings.dynamic.map(({ file, line, expression, prefix }) => {
    return { file, line, expression, prefix };
  });

  const unresolved = dynamic.map(({ file, line, expression, prefix }) => {
    const kept = prefix && ` (keeps ${prefix}*)`;
    return `${file}:${line}: cannot resolve ${expression.replace(/\s+/g, ' ')}${kept}`;
  });
  const lines = [
    ...firstLines(
      added.map(({ key, file }) => `+ ${JSON.stringify(key)} in ${file}`),
      options.all,
      20,
    ),
    ...firstLines(
      removed.map(({ key, file }) => `- ${JSON.stringify(key)} in ${file}`),
      options.all,
      20,
    ),
    ...firstLines(unresolved, options.all),
    `Read ${count(findings.files, 'file')}: ${added.length} added, ${unused.length} ` +
      `${options.removeUnused ? 'removed' : 'unused'}, ${dynamic.length} dynamic.`,
  ];
  return {
    changes: results.flatMap(({ changes }) => changes),
    lines,
    data: { added, unused, removed, dynamic },
    warnings: results.flatMap(({ warnings }) => warnings),
  };
}
