import type { I18nError } from 'ngx-i18n-store/messages';
import type { Proposal } from '../gate/proposal';
import type { Translation } from '../project/translations';
import { planFile, type Planning, type Volume } from './plan-work';
import type { Connection, Translator } from './provider';
import { ServiceError } from './providers/service';
import type { FileReport } from './report';
import { translateUnits } from './translate-units';

/** The way to open each file that has work, with how much that is. */
export type Work = ReadonlyMap<() => Promise<Translation>, Volume>;

export interface Filled {
  readonly reports: FileReport[];
  readonly changes: Proposal[];
  /** Why a language, or all that was left, was given up. */
  readonly failures: I18nError[];
}

/** Stands in where an earlier run has paid for everything, which needs no key. */
const NO_SERVICE: Translator = async function* () {
  yield [];
};

/** Translates file by file, until all are done or the service cannot go on. */
export async function fillFiles(
  work: Work,
  planning: Planning,
  connection: Connection,
): Promise<Filled> {
  const { provider, journal, redo } = planning;
  const { terminal, signal } = connection;
  const total = [...work.values()].reduce((sum, { messages }) => sum + messages, 0);
  const translator = total ? await provider.connect(connection) : NO_SERVICE;
  journal.open();
  const filled: Filled = { reports: [], changes: [], failures: [] };
  let done = 0;

  /** Keeps nothing of the parsed file, which can so leave memory before the next is opened. */
  async function fill(translation: Translation): Promise<I18nError | undefined> {
    const { path, language } = translation;
    const { job, toSend, recovered } = planFile(translation, planning);
    const showProgress = (): void => terminal.progress(`Translating into ${language}`, done, total);
    showProgress();
    const { translated, rejected, failure } = await translateUnits(toSend, job, {
      translator,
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
    const counts = { translated: all.size, recovered: recovered.size };
    filled.reports.push({ file: path, language, ...counts, rejected });
    return failure;
  }

  const refused = new Set<string>();
  for (const [open, { language }] of work) {
    const failure = refused.has(language) ? undefined : await open().then(fill);
    if (!failure) continue;
    filled.failures.push(failure);
    if (!(failure instanceof ServiceError && failure.failure.isAboutLanguage)) break;
    refused.add(language);
  }
  // What was redone awaits review again, so only the journal tells the next run that it is done.
  const mustRemember = redo === 'review' && filled.failures.length > 0;
  if (!mustRemember) for (const { file } of filled.reports) journal.close(file);
  return filled;
}
