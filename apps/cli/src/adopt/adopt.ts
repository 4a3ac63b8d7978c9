import { I18nError } from 'ngx-i18n-store/messages';
import { existsSync } from 'node:fs';
import type { Place } from '../code/findings';
import { codePaths, explainAbsence } from '../code/scan-code';
import { contains } from '../languages/angular-apps';
import type { Outcome, OutputOptions } from '../program/outcome';
import { count, firstLines } from '../program/phrases';
import { printDiff } from '../program/print-diff';
import type { Terminal } from '../program/terminal';
import { readConfig, type ProjectOptions } from '../project/config';
import type { Left } from './report';

interface AdoptOptions extends ProjectOptions, OutputOptions {
  readonly inputs: readonly string[];
}

export async function adopt(options: AdoptOptions, terminal: Terminal): Promise<Outcome> {
  const config = await readConfig(options);
  const paths = codePaths(config);
  if (!paths.some((path) => path.endsWith('.ts'))) {
    const problem = `Found no TypeScript below ${config.folder}/src. Run this in the app's folder, or set "code".`;
    throw new I18nError('no-code', problem);
  }
  for (const input of options.inputs) {
    if (paths.some((path) => contains(input, path))) continue;
    const cause = existsSync(input)
      ? 'holds none of the code that is read. Set "code" in the config'
      : 'does not exist. Check the path';
    throw new I18nError('no-code', `${input} ${cause}.`);
  }

  const { adoptProject } = await import('./adopt-project').catch(explainAbsence);
  const { changes, report, added, unused, warnings } = await adoptProject(
    paths,
    options.inputs,
    config,
    terminal,
  );
  const { converted, uncarried, notes } = report;
  const left = report.left.toSorted((a, b) =>
    a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1,
  );
  const leftInCode = left.filter(({ isCode }) => isCode).length;
  const diff = options.dryRun ? await printDiff(changes, config.encoding) : undefined;
  const summary = [
    `Templates: ${count(converted.templates, 'text')} converted, ${left.length - leftInCode} left.`,
    ...(converted.code + leftInCode
      ? [`$localize: ${count(converted.code, 'text')} converted, ${leftInCode} left.`]
      : []),
  ];
  return {
    changes,
    lines: [
      ...(diff ? [diff] : []),
      ...firstLines(left.map(describeLeft), options.all, 50),
      ...firstLines(uncarried.map(describe), options.all, 20),
      ...firstLines(notes.map(describe), options.all),
      ...firstLines(unused.map(describeUnused), options.all, 3),
      ...summary,
    ],
    data: {
      converted,
      added: Object.fromEntries(added),
      left: left.map(({ file, line, text, reason, key }) => ({ file, line, text, reason, key })),
      uncarried,
      notes,
      unused,
      diff,
    },
    warnings,
  };
}

function describeLeft({ file, line, text, reason, key }: Left): string {
  const shown = text.length > 60 ? `${text.slice(0, 59)}…` : text;
  return `${file}:${line}: left${text && ` ${JSON.stringify(shown)}`}: ${reason}${key ? ` Its key is "${key}".` : ''}`;
}

function describe({ file, line, reason }: Place & { reason: string }): string {
  return `${file}:${line}: ${reason}`;
}

function describeUnused({ id, ...place }: Place & { id: string }): string {
  return describe({
    ...place,
    reason: `No text of the code has the id "${id}", so its translation stays there.`,
  });
}
