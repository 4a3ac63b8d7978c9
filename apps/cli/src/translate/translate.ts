import type { I18nError } from 'ngx-i18n-store/messages';
import { ReviewMarks } from '../dictionaries/review-marks';
import type { Proposal } from '../gate/proposal';
import { Languages } from '../languages/languages';
import { pinSourceLanguage } from '../languages/pin-source-language';
import { EXIT, type Outcome, type OutputOptions } from '../program/outcome';
import type { Terminal } from '../program/terminal';
import type { ProjectOptions } from '../project/config';
import { readProject } from '../project/project';
import { translationOpeners, type Translation } from '../project/translations';
import { SourceRecord } from '../review/source-record';
import { chooseProvider, type ProviderOptions } from './choose-provider';
import { Journal } from './journal';
import {
  chooseTargets,
  planFile,
  volumeOf,
  type Planning,
  type Redo,
  type Volume,
} from './plan-work';
import type { Connection, Translator } from './provider';
import { outdatedLines, resultLines, volumeLines, type FileReport } from './report';
import { translateUnits } from './translate-units';

interface TranslateOptions
  extends ProjectOptions, ProviderOptions, OutputOptions, Omit<Connection, 'terminal' | 'signal'> {
  readonly languages?: string[];
  readonly redo?: Redo;
}

type Work = ReadonlyMap<() => Promise<Translation>, Volume>;

interface Filled {
  readonly reports: FileReport[];
  readonly changes: Proposal[];
  failure?: I18nError;
}

export async function translate(options: TranslateOptions, terminal: Terminal): Promise<Outcome> {
  const project = await readProject(options, terminal);
  const { config, dictionaries } = project;
  const marks = await ReviewMarks.read(config.folder);
  const record = await SourceRecord.read(config.folder);
  const journal = Journal.read(config.folder);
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
  const { reports, changes, failure } = await fillFiles(work, planning, connection);
  const error = failure && { code: failure.code, message: `${failure.message} ${GO_ON}` };
  if (error) terminal.warn(`Error (${error.code}): ${error.message}`);
  const pin = await pinSourceLanguage(dictionaries, config, changes);
  const recorded = await record.changes(dictionaries, changes);
  return {
    // The marks first: no machine's text is ever on the disk without its mark.
    changes: [...pin.changes, ...marks.changes(), ...changes, ...recorded, journal.change()],
    lines: [...resultLines(reports, options.all), ...outdatedLines(volumes)],
    data: { translations: reports, error },
    warnings: [...warnings, ...pin.warnings],
    exitCode: exitCodeOf(reports, failure),
  };
}

const GO_ON = 'What has arrived is kept, and the next run goes on from there.';

async function fillFiles(work: Work, planning: Planning, connection: Connection): Promise<Filled> {
  const { provider, journal } = planning;
  const { terminal, signal } = connection;
  const total = [...work.values()].reduce((sum, { messages }) => sum + messages, 0);
  let connected: Translator | undefined;
  if (total) {
    connected = await provider.connect(connection);
    journal.open();
  }
  const filled: Filled = { reports: [], changes: [] };
  let done = 0;

  /** Keeps nothing of the parsed file, which can so leave memory before the next is opened. */
  async function fill(translation: Translation): Promise<void> {
    const { path, language } = translation;
    const { job, toSend, recovered } = planFile(translation, planning);
    const showProgress = (): void => terminal.progress(`Translating into ${language}`, done, total);
    showProgress();
    const { translated, rejected, failure } = await translateUnits(toSend, job, {
      translator: connected as Translator,
      tries: provider.tries,
      signal,
      onTranslated(units) {
        journal.add(path, units);
        done += units.length;
        showProgress();
      },
    });
    done += rejected.length;
    const all = new Map([...recovered, ...translated]);
    if (all.size) filled.changes.push(...(await translation.save(all)));
    journal.close(path);
    const counts = { translated: all.size, recovered: recovered.size };
    filled.reports.push({ file: path, language, ...counts, rejected });
    filled.failure = failure;
  }

  for (const open of work.keys()) if (!filled.failure) await open().then(fill);
  return filled;
}

function exitCodeOf(reports: readonly FileReport[], failure: I18nError | undefined): number {
  if (failure) return failure.code === 'interrupted' ? EXIT.interrupted : EXIT.error;
  return reports.some(({ rejected }) => rejected.length) ? EXIT.findings : EXIT.ok;
}
