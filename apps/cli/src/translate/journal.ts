import { sourceMessage, targetMessage, type Unit } from 'ngx-i18n-store/formats';
import { I18nError } from 'ngx-i18n-store/messages';
import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import { portablePath } from '../files/portable-path';
import { readBytes } from '../files/read-bytes';
import { appendToJournal } from '../gate/gate';
import type { Proposal } from '../gate/proposal';

const HEAD = '{"version":1}';

/** The key, the source and the answer. */
type Entry = readonly [string, string, string];

/**
 * `i18n-store.pending.jsonl` gets each answer as it arrives, and goes when the files are written. So
 * whatever ends a run before that, the next one need not pay for the same texts again.
 */
export class Journal {
  /** What earlier runs left, by file and key. */
  private readonly left: Map<string, Map<string, Entry>>;
  private readonly closed = new Set<string>();
  private readonly path: string;

  constructor(projectFolder: string) {
    this.path = portablePath(projectFolder, 'i18n-store.pending.jsonl');
    this.left = readEntries(this.path);
  }

  /** What an earlier run was told for this very source. */
  answerFor(path: string, unit: Unit): string | undefined {
    if (!this.left.size) return undefined;
    const [, source, answer] = this.left.get(this.nameOf(path))?.get(unit.id) ?? [];
    return source === sourceMessage(unit) ? answer : undefined;
  }

  /** Shows, before anything is paid for, that the file can be written. */
  open(): void {
    appendToJournal(this.path, `${existsSync(this.path) ? '\n' : ''}${HEAD}\n`);
  }

  add(path: string, units: readonly Unit[]): void {
    const entries = units.map((unit) => [unit.id, sourceMessage(unit), targetMessage(unit)]);
    if (!entries.length) return;
    // Another run may have ended meanwhile, and removed the file.
    if (!existsSync(this.path)) this.open();
    appendToJournal(this.path, print(this.nameOf(path), entries));
  }

  /** Notes that a file needs nothing more from earlier runs. */
  close(path: string): void {
    this.closed.add(this.nameOf(path));
  }

  /** The change that leaves only what other runs got for other files. It has to come last. */
  change(): Proposal {
    const rest = [...readEntries(this.path)]
      .filter(([file]) => !this.closed.has(file))
      .map(([file, entries]) => print(file, [...entries.values()]));
    const bytes = rest.length ? Buffer.from(`${HEAD}\n${rest.join('')}`) : undefined;
    return { path: this.path, bytes, holds: 'nothing', isBookkeeping: true };
  }

  private nameOf(path: string): string {
    return posix.relative(posix.dirname(this.path), path);
  }
}

function readEntries(path: string): Map<string, Map<string, Entry>> {
  const text = existsSync(path) ? readBytes(path).toString().trim() : '';
  if (text && !text.startsWith(HEAD)) {
    throw new I18nError(
      'invalid-config',
      `${path} is not a list of answers of version 1. Delete it.`,
    );
  }
  const byFile = new Map<string, Map<string, Entry>>();
  for (const [file, ...entry] of text.split('\n').flatMap(parseLine)) {
    byFile.set(file, (byFile.get(file) ?? new Map<string, Entry>()).set(entry[0], entry));
  }
  return byFile;
}

function print(file: string, entries: readonly (readonly unknown[])[]): string {
  return entries.map((entry) => `${JSON.stringify([file, ...entry])}\n`).join('');
}

/** Gives nothing for a head, which each run adds, or for a line that a kill has cut short. */
function parseLine(line: string): [file: string, ...Entry][] {
  try {
    const value: unknown = JSON.parse(line);
    const isEntry = Array.isArray(value) && value.filter((v) => typeof v === 'string').length === 4;
    return isEntry ? [value as [string, ...Entry]] : [];
  } catch {
    return [];
  }
}
