import { testPaths } from '../code/scan-code';
import { SourceEdits } from '../code/source-edits';
import { ReviewMarks } from '../dictionaries/review-marks';
import { readBytes } from '../files/read-bytes';
import type { Proposal } from '../gate/proposal';
import { contains } from '../languages/angular-apps';
import { Languages } from '../languages/languages';
import { pinSourceLanguage } from '../languages/pin-source-language';
import type { Terminal } from '../program/terminal';
import type { Config } from '../project/config';
import { adoptCode } from './localize/adopt-code';
import { ExistingTranslations } from './localize/existing-translations';
import { MessageBook } from './messages/message-book';
import { openDictionaries } from './open-dictionaries';
import { Report } from './report';
import type { Run } from './run';
import { directiveIndex } from './scripts/directive-index';
import { Imports } from './scripts/imports';
import { readSources, type Sources } from './scripts/sources';
import { TranslateMembers } from './scripts/translate-member';
import { setUpWarnings } from './set-up-warnings';
import { adoptTemplates } from './templates/adopt-templates';

export interface Adoption {
  readonly changes: readonly Proposal[];
  readonly report: Report;
  /** How many messages each language gains. */
  readonly added: ReadonlyMap<string, number>;
  /** The translations that no text of the code has. */
  readonly unused: ReturnType<ExistingTranslations['unasked']>;
  readonly warnings: readonly string[];
}

/** @param chosen The files and folders to convert. With none, all of the code. */
export async function adoptProject(
  paths: readonly string[],
  chosen: readonly string[],
  config: Config,
  terminal: Terminal,
): Promise<Adoption> {
  const sources = await readSources(paths, config);
  const folder = await openDictionaries(config, sources, terminal);
  const languages = new Languages(folder.languages, config.languageMap);
  const existing = await ExistingTranslations.read(config, (locale, rivals) =>
    languages.excludes(locale)
      ? undefined
      : (languages.find(locale, { where: 'The locale', rivals }) ?? locale),
  );
  const edits = new SourceEdits();
  const run: Run = {
    sources,
    existing,
    edits,
    book: new MessageBook(folder, customIds(sources)),
    imports: new Imports(sources, edits),
    report: new Report(),
    textAttributes: config.textAttributes ?? [],
    directivesOf: directiveIndex(sources),
    isChosen: (path) => !chosen.length || chosen.some((input) => contains(input, path)),
  };
  const tests = testPaths(config).map((path) => readBytes(path).toString('latin1'));
  adoptTemplates(run, adoptCode(run, new TranslateMembers(run, tests.join('\n'))), terminal);
  run.imports.write();

  const marks = await ReviewMarks.read(config.folder);
  const dictionaries = await run.book.changes(marks);
  const pinned = await pinSourceLanguage(folder, config, dictionaries);
  return {
    changes: [...(await edits.changes()), ...dictionaries, ...marks.changes(), ...pinned.changes],
    report: run.report,
    added: run.book.counts,
    // A part of the code, or code that is converted, says nothing of which ids are in use.
    unused: !chosen.length && run.book.counts.size > 1 ? existing.unasked() : [],
    warnings: [...folder.warnings, ...pinned.warnings, ...setUpWarnings(run)],
  };
}

/** Also those outside the chosen paths, which a later run will want as keys. */
function customIds({ scripts, components }: Sources): Set<string> {
  const texts = [
    ...scripts.map(({ file }) => file.text),
    ...components.map(({ template }) => template?.text ?? ''),
  ];
  return new Set(texts.flatMap((text) => text.match(/(?<=@@)[^\s"':`]+/g) ?? []));
}
