import { I18nError } from 'ngx-i18n-store/messages';
import type { Findings } from '../code/findings';
import { globToRegExp } from '../code/key-usage';
import { codePaths, scanCode, testPaths } from '../code/scan-code';
import { addProvidedScopes } from '../code/provided-scopes';
import { scopeAliases } from '../code/scope-aliases';
import { SourceEdits } from '../code/source-edits';
import { lineOf } from '../dictionaries/dictionary-file';
import { ancestors } from '../dictionaries/message-tree';
import { ReviewMarks } from '../dictionaries/review-marks';
import { readTextFile, type TextFile } from '../files/text-file';
import { EXIT, type Outcome, type OutputOptions } from '../program/outcome';
import { count, firstLines } from '../program/phrases';
import { printDiff } from '../program/print-diff';
import type { Terminal } from '../program/terminal';
import { readConfig, type Config, type ProjectOptions } from '../project/config';
import { readDictionaries } from '../project/project';
import { SourceRecord } from '../review/source-record';
import { isGeneratedTypes } from '../types/print-types';
import { planMoves, type Move } from './plan-moves';
import { renameReferences } from './references';
import type { Unfollowed } from './loose-ends';
import { renameInCode } from './rename-in-code';
import { renameMessages } from './rename-messages';
import { Renaming } from './renaming';

interface RenameOptions extends ProjectOptions, OutputOptions {
  readonly inputs: readonly [from: string, to: string];
}

/** It has to stand in a string of any quotes, in a script and in an attribute. */
const USABLE_KEY = /^(?!\.)(?!.*\.\.)[^\s'"`\\{}<>&$]*[^\s'"`\\{}<>&$.]$/;

export async function rename(options: RenameOptions, terminal: Terminal): Promise<Outcome> {
  const renaming = new Renaming(...options.inputs);
  if (!USABLE_KEY.test(renaming.to)) {
    const problem = `"${renaming.to}" is no good as a key. Give names joined by dots, without spaces, quotes or braces.`;
    throw new I18nError('invalid-option', problem);
  }
  const config = await readConfig(options);
  const folder = await readDictionaries(config, terminal);
  const { findings } = await scanCode(config, terminal);
  addProvidedScopes(findings, folder, config);
  const moves = planMoves(folder, renaming);
  const { files, generated } = await readFiles(config, findings);

  const keys = new Set(moves.map(({ from }) => from.scope.prefix + from.key));
  const old = new Set([
    ...keys,
    ...[...keys].flatMap(ancestors).filter((key) => renaming.covers(key)),
  ]);
  const edits = new SourceEdits();
  const aliases = scopeAliases(findings, folder);
  const { changed, unfollowed } = renameInCode({ renaming, findings, aliases, old, files, edits });

  const marks = await ReviewMarks.read(config.folder);
  const record = await SourceRecord.read(config.folder);
  const { changes: messages, warnings } = await renameMessages(
    folder,
    { renaming, moves },
    { marks, record },
    (message, key, file, scope) => {
      const { text, unsure } = renameReferences(message, key, scope, {
        renaming,
        findings,
        exists: (name) => keys.has(name),
        codeAt: ({ file: path, line }) =>
          (files.get(path)?.text ?? '')
            .split('\n')
            .slice(line - 1, line + 5)
            .join('\n'),
      });
      const place = { file: file.path, line: lineOf(file, key.slice(scope.prefix.length)) };
      for (const name of unsure)
        unfollowed.push({
          ...place,
          expression: `{{${name}}}`,
          isCertain: false,
          reason: 'It may be a param, and not a reference.',
        });
      return text;
    },
  );

  const changes = [...messages, ...(await edits.changes()), ...marks.changes()];
  if (record.exists) changes.push(...(await record.changes(folder, messages)));
  const listed = inOrder(unfollowed);
  const lines = listed.map(
    ({ file, line, expression, reason }) =>
      `${file}:${line}: could not follow ${expression.replace(/\s+/g, ' ')}: ${reason}`,
  );
  const diff = options.dryRun ? await printDiff(changes, config.encoding) : undefined;
  const summary = `${count(keys.size, 'key')} renamed, ${count(changed, 'place')} in the code changed, ${listed.length} not followed.`;
  return {
    changes,
    lines: [...(diff ? [diff] : []), ...firstLines(lines, options.all, 20), summary],
    data: {
      renamed: [...keys].map((key) => ({ from: key, to: renaming.of(key) })),
      unfollowed: listed,
      diff,
    },
    warnings: [
      ...folder.warnings,
      ...warnings,
      ...(findings.files
        ? []
        : ['Found no code, so only the dictionaries are changed. Set "code".']),
      ...findings.unparsed,
      ...generated.map((path) => `${path} still has the old name. Run: i18n-store types`),
      ...settingWarnings(config, renaming, keys),
      ...scopeWarnings(moves),
    ],
    exitCode: listed.some(({ isCertain }) => isCertain) ? EXIT.findings : EXIT.ok,
  };
}

async function readFiles(
  config: Config,
  { spellings }: Findings,
): Promise<{ files: Map<string, TextFile>; generated: string[] }> {
  const files = new Map<string, TextFile>();
  const generated: string[] = [];
  for (const path of new Set([
    ...codePaths(config),
    ...spellings.map(({ file }) => file),
    ...testPaths(config),
  ])) {
    const file = await readTextFile(path, config.encoding);
    if (isGeneratedTypes(file.text)) generated.push(path);
    else files.set(path, file);
  }
  return { files, generated };
}

/** Each once, and those first that are sure to need a hand. */
function inOrder(unfollowed: readonly Unfollowed[]): Unfollowed[] {
  const unique = new Map(
    unfollowed.map((each) => [`${each.file}:${each.line} ${each.expression}`, each]),
  );
  return [...unique.values()].sort((a, b) => Number(b.isCertain) - Number(a.isCertain));
}

function settingWarnings(config: Config, renaming: Renaming, keys: ReadonlySet<string>): string[] {
  return (['ignoreKeys', 'shellKeys'] as const).flatMap((setting) =>
    (config[setting] ?? [])
      .filter((glob) =>
        [...keys].some(
          (key) => globToRegExp(glob).test(key) && !globToRegExp(glob).test(renaming.of(key)),
        ),
      )
      .map(
        (glob) =>
          `"${glob}" under "${setting}" in ${config.file} fits the old name and not the new one. Change it, and whatever gives those keys.`,
      ),
  );
}

function scopeWarnings(moves: readonly Move[]): string[] {
  const entered = moves
    .filter(({ from, to }) => to.scope !== from.scope && to.scope.name)
    .map(({ to }) => to.scope.name);
  return [...new Set(entered)].map(
    (name) =>
      `The text now loads with the scope "${name}". Run check to find routes that use it without that scope.`,
  );
}
