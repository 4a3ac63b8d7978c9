import { I18nError, matchLanguage } from 'ngx-i18n-store/messages';
import { extname } from 'node:path';
import { ReviewMarks } from '../dictionaries/review-marks';
import { pendingChanges } from '../files/write-changes';
import { findSourceLanguage } from '../languages/source-language';
import { Languages } from '../languages/languages';
import { EXIT, type Outcome, type OutputOptions } from '../program/outcome';
import type { Terminal } from '../program/terminal';
import { readConfig, type Config, type ProjectOptions } from '../project/config';
import { SourceRecord } from '../review/source-record';
import { chooseRows, workloads } from './choose-rows';
import type { Conversion } from './conversion';
import { openDestination, type Destination } from './destination';
import { isSheet, type FileFormat } from './file-format';
import { losses } from './losses';
import { readTable } from './read-table';
import { reportLines } from './report';
import { Screen } from './screen';
import { SentTexts } from './sent-texts';
import type { Row, Table } from './table';
import { Tracker } from './tracker';
import { writeDestination } from './write-destination';

interface ConvertOptions extends ProjectOptions, OutputOptions {
  readonly inputs: string[];
  readonly out?: string;
  readonly format?: FileFormat;
  readonly languages?: string[];
  readonly only?: string[];
  readonly flat?: boolean;
  readonly force?: boolean;
}

export async function convert(options: ConvertOptions, terminal: Terminal): Promise<Outcome> {
  const config = await readConfig(options);
  const destination = await openDestination(options, config, terminal);
  const marks = await ReviewMarks.read(config.folder);
  const sent = await SentTexts.read(config.folder);
  const record = await SourceRecord.read(config.folder);
  const context = { config, marks, record, destination, terminal, sent };
  const { table, isProject, parentsOf, recordChanges = [] } = await readTable(options, context);
  const { inputs } = options;
  if (!table.languages.length || (!table.rows.size && inputs.every((path) => !extname(path)))) {
    throw new I18nError(
      'no-translations',
      `Found no message in ${inputs.join(', ') || 'the project'}.`,
    );
  }

  const { format } = destination;
  const present = new Languages(table.languages, config.languageMap);
  const sourceLanguage = present.named(sourceOf(table, config, destination));
  const asked = options.languages ? present.choose(options.languages) : [];
  const chosen = asked.length ? asked : table.languages;
  const withSource = [...new Set([sourceLanguage, ...chosen])];
  const languages = isSheet(format) ? withSource : chosen;
  const rowsFor = (tags: readonly string[]): Row[] => {
    const targets = (tags.some((tag) => tag !== sourceLanguage) ? tags : languages).filter(
      (tag) => tag !== sourceLanguage,
    );
    // A regional language falls back to its parent, unless it is asked for by name.
    const chains = targets.map((tag) => [tag, ...(asked.includes(tag) ? [] : parentsOf(tag))]);
    return chooseRows(table, chains, sourceLanguage, options.only);
  };

  const outward = isProject ? 'out' : 'other';
  const tracker = new Tracker(table, sent, destination.isProject ? 'in' : outward, config.folder);
  const screen = new Screen(table, tracker, options.force);
  const settings = { table, config, marks, record, screen, tracker, terminal, sourceLanguage };
  const conversion: Conversion = {
    ...options,
    ...settings,
    languages,
    asked,
    rowsFor,
    isWholeProject: !inputs.length,
  };
  const changes = await writeDestination(destination, conversion);
  tracker.recordReturns();
  if (tracker.direction === 'out' && pendingChanges(changes).length) {
    const { path = '', isFolder } = destination;
    tracker.recordExport(withSource, (tag) =>
      isFolder ? `${tag}.json` : path.replaceAll('{language}', tag),
    );
  }

  const recorded = destination.isProject
    ? await record.changes(destination.folder, changes)
    : recordChanges;

  const work = options.only && workloads(languages, sourceLanguage, rowsFor);
  const { leftOut } = table;
  return {
    // The marks first: no text in doubt is ever on the disk without its mark.
    changes: [...marks.changes(), ...changes, ...recorded, ...sent.changes()],
    lines: reportLines(conversion, work ?? [], options.all),
    data: { keys: table.rows.size, languages, work, leftOut, stale: screen.stale },
    warnings: [...(destination.isProject ? [] : losses(format, conversion)), ...table.warnings],
    exitCode: leftOut.length ? EXIT.findings : EXIT.ok,
  };
}

function sourceOf(table: Table, config: Config, destination: Destination): string {
  const told = destination.sourceLanguage ?? table.sourceLanguage ?? config.sourceLanguage;
  if (told) return told;
  // Only a catalogue says which language is the source, so only there would a guess do harm.
  const guess = matchLanguage('en-US', table.languages) ?? table.languages[0];
  if (guess && !destination.keepsIds) return guess;
  return findSourceLanguage(new Map(table.languages.map((tag) => [tag, 0])), config, 'The input');
}
