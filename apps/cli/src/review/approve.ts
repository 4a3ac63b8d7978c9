import { isTranslated, type Unit } from 'ngx-i18n-store/formats';
import { I18nError } from 'ngx-i18n-store/messages';
import type { CatalogueSet } from '../catalogues/catalogue-set';
import { globToRegExp } from '../code/key-usage';
import type { DictionaryFolder } from '../dictionaries/dictionary-folder';
import { ReviewMarks } from '../dictionaries/review-marks';
import type { Proposal } from '../gate/proposal';
import { openForFilling } from '../merge/open-for-filling';
import type { Outcome, OutputOptions } from '../program/outcome';
import { count, firstFew, quoted } from '../program/phrases';
import type { Terminal } from '../program/terminal';
import type { ProjectOptions } from '../project/config';
import { readProject } from '../project/project';
import { SourceRecord } from './source-record';

interface ApproveOptions extends ProjectOptions, OutputOptions {
  /** Keys, branches, or patterns in which `*` stands for any text. */
  readonly inputs: readonly string[];
  readonly languages?: readonly string[];
}

interface Approval {
  readonly approved: { file: string; language: string; keys: string[] }[];
  readonly changes: Proposal[];
}

type IsChosen = (key: string) => boolean;

/** Says that translations which await review are right as they stand. It changes no text. */
export async function approve(options: ApproveOptions, terminal: Terminal): Promise<Outcome> {
  const { config, dictionaries, catalogues, warnings } = await readProject(options, terminal);
  const known = [...(dictionaries?.languages.slice(1) ?? []), ...(catalogues?.languages ?? [])];
  const asked = [dictionaries, catalogues].map(
    (list) => list?.choose(options.languages ?? []) ?? [],
  );
  const stranger = asked.flat().find((language) => !known.includes(language));
  if (stranger) {
    const problem = `The project has no translation into "${stranger}". Use one of: ${known.join(', ')}.`;
    throw new I18nError('invalid-option', problem);
  }

  const tests = new Map(options.inputs.map((input) => [input, keyTest(input)]));
  const unknown = new Set(options.inputs);
  const isChosen: IsChosen = (key) => {
    const fitting = [...tests].filter(([, test]) => test(key));
    for (const [input] of fitting) unknown.delete(input);
    return fitting.length > 0;
  };
  const parts = [
    dictionaries && (await inDictionaries(dictionaries, config.folder, isChosen, options)),
    catalogues && (await inCatalogues(catalogues, isChosen, options)),
  ].filter((part) => part !== undefined);
  if (unknown.size) {
    const problem = `Nothing was approved, since no translation has the key ${firstFew(quoted([...unknown]))}. Check its spelling, and put a * in quotes.`;
    throw new I18nError('unknown-key', problem);
  }

  const approved = parts.flatMap((part) => part.approved).filter(({ keys }) => keys.length);
  const lines = approved.map(({ file, keys }) => {
    const named = firstFew(quoted(keys), options.all ? Infinity : 10);
    return `${file}: ${count(keys.length, 'translation')} approved: ${named}`;
  });
  return {
    changes: parts.flatMap((part) => part.changes),
    lines: lines.length ? lines : ['None of these awaits review.'],
    data: { approved },
    warnings,
  };
}

function keyTest(input: string): IsChosen {
  const pattern = globToRegExp(input);
  return (key) => pattern.test(key) || key.startsWith(`${input}.`);
}

async function inDictionaries(
  folder: DictionaryFolder,
  projectFolder: string,
  isChosen: IsChosen,
  options: ApproveOptions,
): Promise<Approval> {
  const marks = await ReviewMarks.read(projectFolder);
  const record = await SourceRecord.read(projectFolder);
  const languages = folder.choose(options.languages).filter((tag) => tag !== folder.sourceLanguage);
  const approved = languages.flatMap((language) =>
    folder.scopes.map((scope) => {
      const file = folder.file(scope, language);
      const outdated = record.outdated(folder, scope, language);
      const keys = [...file.messages.keys()].filter(
        (key) => isChosen(scope.prefix + key) && (outdated.has(key) || marks.has(file, key)),
      );
      for (const key of keys) {
        marks.clear(file, key);
        record.settle(file, key);
      }
      return { file: file.path, language, keys: keys.map((key) => scope.prefix + key) };
    }),
  );
  return { approved, changes: [...marks.changes(), ...(await record.changes(folder, []))] };
}

async function inCatalogues(
  set: CatalogueSet,
  isChosen: IsChosen,
  options: ApproveOptions,
): Promise<Approval> {
  const approval: Approval = { approved: [], changes: [] };
  for (const language of set.choose(options.languages)) {
    const { path, units, save } = await openForFilling(set, language, 'none');
    const waiting = units.filter(
      (unit) => isTranslated(unit) && isChosen(unit.id) && unit.state === 'needs-review',
    );
    if (!waiting.length) continue;
    const settled = waiting.map((unit): [Unit, Unit] => [unit, { ...unit, state: 'translated' }]);
    approval.changes.push(...(await save(new Map(settled))));
    approval.approved.push({ file: path, language, keys: waiting.map(({ id }) => id) });
  }
  return approval;
}
