import type { I18nError } from 'ngx-i18n-store/messages';
import { ReviewMarks } from '../dictionaries/review-marks';
import { Languages } from '../languages/languages';
import { pinSourceLanguage } from '../languages/pin-source-language';
import { EXIT, type Outcome, type OutputOptions } from '../program/outcome';
import type { Terminal } from '../program/terminal';
import type { ProjectOptions } from '../project/config';
import { readProject } from '../project/project';
import { translationOpeners, type Translation } from '../project/translations';
import { SourceRecord } from '../review/source-record';
import { chooseProvider, type ProviderOptions } from './choose-provider';
import { fillFiles } from './fill-files';
import { Journal } from './journal';
import { chooseTargets, volumeOf, type Planning, type Redo, type Volume } from './plan-work';
import type { Connection } from './provider';
import { outdatedLines, resultLines, volumeLines, type FileReport } from './report';

interface TranslateOptions
  extends ProjectOptions, ProviderOptions, OutputOptions, Omit<Connection, 'terminal' | 'signal'> {
  readonly languages?: string[];
  readonly redo?: Redo;
}

const GO_ON = 'What has arrived is kept, and the next run goes on from there.';

export async function translate(options: TranslateOptions, terminal: Terminal): Promise<Outcome> {
  const project = await readProject(options, terminal);
  const { config, dictionaries } = project;
  const marks = await ReviewMarks.read(config.folder);
  const record = await SourceRecord.read(config.folder);
  const journal = new Journal(config.folder);
  const resolver = new Languages([], config.languageMap);
  const provider = chooseProvider(options, config);
  const planning: Planning = { provider, resolver, journal, redo: options.redo };
  const warnings = new Set(project.warnings);
  const openers = translationOpeners(project, {
    review: { marks, record },
    isGenerated: false,
    choose: (list) => chooseTargets(list, options.languages, planning, warnings),
  });

  // Paid requests start only when every file is known to be readable.
  const volumes: Volume[] = [];
  const work = new Map<() => Promise<Translation>, Volume>();
  for (const open of openers) {
    const volume = volumeOf(await open(), planning);
    volumes.push(volume);
    if (volume.messages || volume.recovered) work.set(open, volume);
    else journal.close(volume.file);
  }
  const gaps = [...work.values()];
  const estimate: Outcome = {
    lines: [...volumeLines(gaps), ...outdatedLines(volumes)],
    data: { gaps },
    warnings: [...warnings],
    exitCode: options.check && gaps.length ? EXIT.findings : EXIT.ok,
  };
  if (options.dryRun || options.check) return estimate;
  if (!gaps.length) {
    return {
      ...estimate,
      changes: [...(await record.changes(dictionaries, [])), journal.change()],
    };
  }

  const connection = { ...options, terminal, signal: terminal.catchInterrupt?.() };
  const { reports, changes, failures } = await fillFiles(work, planning, connection);
  const failure = failures.at(-1);
  const causes = failures.map(({ message }) => message).join('\n');
  const error = failure && { code: failure.code, message: `${causes} ${GO_ON}` };
  if (error) terminal.warn(`Error (${error.code}): ${error.message}`);
  const pin = await pinSourceLanguage(dictionaries, config, changes);
  // Other commands may have written both files during a long run.
  const marked = (await marks.readAgain()).changes();
  const languages = reports.map(({ language }) => language);
  const recorded = await (await record.readAgain()).changes(dictionaries, changes, languages);
  return {
    // The marks first: no machine's text is ever on the disk without its mark.
    changes: [...pin.changes, ...marked, ...changes, ...recorded, journal.change()],
    lines: [...resultLines(reports, options.all), ...outdatedLines(volumes)],
    data: { translations: reports, error },
    warnings: [...warnings, ...pin.warnings],
    exitCode: exitCodeOf(reports, failure),
  };
}

function exitCodeOf(reports: readonly FileReport[], failure: I18nError | undefined): number {
  if (failure) return failure.code === 'interrupted' ? EXIT.interrupted : EXIT.error;
  return reports.some(({ rejected }) => rejected.length) ? EXIT.findings : EXIT.ok;
}
