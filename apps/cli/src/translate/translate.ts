import { ReviewMarks } from '../dictionaries/review-marks';
import type { FileChange } from '../files/write-changes';
import { count, EXIT, type Outcome, type OutputOptions } from '../program/outcome';
import type { Terminal } from '../program/terminal';
import type { ProjectOptions } from '../project/config';
import { chooseLanguages, parentsOf } from '../project/languages';
import { readProject } from '../project/project';
import { openTranslations, type Translation } from '../project/translations';
import { GoogleTranslator, serviceLanguage, type TranslatorOptions } from './google-translator';
import { gapsOf, textsOf, translateUnits } from './translate-units';

interface TranslateOptions extends ProjectOptions, TranslatorOptions, OutputOptions {
  readonly languages?: string[];
}

export async function translate(options: TranslateOptions, terminal: Terminal): Promise<Outcome> {
  const project = await readProject(options);
  const marks = await ReviewMarks.read(project.config.folder);
  const files = await openTranslations(project, {
    marks,
    removeUnused: false,
    // A regional language falls back to its parent, which is better than a machine's text.
    choose: (listed, source) =>
      chooseLanguages(options.languages, listed)
        .filter((language) => serviceLanguage(language) !== serviceLanguage(source))
        .filter((language) => options.languages || !parentsOf(language, listed).length),
  });
  const jobs = files.filter((file) => gapsOf(file).length);
  if (options.dryRun || options.check || !jobs.length) return estimate(jobs, options);

  const translator = await GoogleTranslator.create(options, terminal);
  const changes: FileChange[] = [];
  const reports = [];
  const lines: string[] = [];
  let error;
  for (const job of jobs) {
    const { translated, rejected, failure } = await translateUnits(job, translator);
    // What was paid for is kept, even when the service fails halfway.
    if (translated.size) changes.push(...(await job.save(translated)));
    reports.push({ file: job.path, language: job.language, translated: translated.size, rejected });
    lines.push(`${job.path}: ${count(translated.size, 'message')} translated, to be reviewed`);
    for (const { key, reason } of rejected) {
      lines.push(`${job.path}: ${JSON.stringify(key)} stays untranslated. ${reason}`);
    }
    if (!failure) continue;
    error = { code: failure.code, message: failure.message };
    terminal.warn(`Error (${error.code}): ${error.message}`);
    break;
  }
  const incomplete = reports.some(({ rejected }) => rejected.length);
  return {
    // The marks first: no machine's text is ever on the disk without its mark.
    changes: [...marks.changes(), ...changes],
    lines,
    data: { translations: reports, error },
    exitCode: error ? EXIT.error : incomplete ? EXIT.findings : EXIT.ok,
  };
}

/** What a run would send, and so cost, without a key or a request. */
function estimate(jobs: Translation[], { check }: TranslateOptions): Outcome {
  const gaps = jobs.map((job) => ({
    file: job.path,
    language: job.language,
    messages: gapsOf(job).length,
    characters: [...textsOf(job).join('')].length,
  }));
  const lines = gaps.map(
    ({ file, messages, characters }) =>
      `${file}: would send ${count(messages, 'message')}, ${count(characters, 'character')}`,
  );
  return {
    lines: lines.length ? lines : ['There is nothing to translate.'],
    data: { gaps },
    exitCode: check && gaps.length ? EXIT.findings : EXIT.ok,
  };
}
