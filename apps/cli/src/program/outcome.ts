import { I18nError } from 'ngx-i18n-store/messages';
import { pendingChanges, writeChanges, type FileChange } from '../files/write-changes';
import type { Terminal } from './terminal';

export const EXIT = { ok: 0, findings: 1, error: 2 } as const;

/** What a command found and wants written. No command writes by itself. */
export interface Outcome {
  readonly changes?: readonly FileChange[];
  /** The report for a person. */
  readonly lines?: readonly string[];
  /** The same report for `--json`. */
  readonly data?: object;
  readonly warnings?: readonly string[];
  readonly exitCode?: number;
}

export interface OutputOptions {
  readonly json?: boolean;
  readonly dryRun?: boolean;
  readonly check?: boolean;
}

/** Writes an outcome's files, prints its report, and gives the exit code. */
export function finish(outcome: Outcome, options: OutputOptions, terminal: Terminal): number {
  const { lines = [], warnings = [], data } = outcome;
  const changes = pendingChanges(outcome.changes ?? []);
  const written = !options.dryRun && !options.check;
  if (written) writeChanges(changes);

  if (options.json) {
    const files = changes.map(({ path, bytes }) => ({ path, action: bytes ? 'write' : 'remove' }));
    const changed = outcome.changes && { files, written };
    terminal.print(JSON.stringify({ version: 1, ...data, ...changed, warnings }, null, 2));
  } else {
    for (const warning of warnings) terminal.warn(`Warning: ${warning}`);
    for (const line of lines) terminal.print(line);
    const [write, remove] = written ? ['Wrote', 'Removed'] : ['Would write', 'Would remove'];
    for (const { path, bytes } of changes) terminal.print(`${bytes ? write : remove} ${path}`);
    if (outcome.changes && !changes.length) terminal.print('No file changed.');
  }
  return outcome.exitCode || (options.check && changes.length ? EXIT.findings : EXIT.ok);
}

/** The code and text of a failure, without the stack trace that only a bug needs. */
export function describeError(error: unknown): { code: string; message: string } {
  if (error instanceof I18nError) return { code: error.code, message: error.message };
  const { message, stack, syscall } = error as NodeJS.ErrnoException;
  if (syscall) return { code: 'file-access', message };
  return { code: 'internal-error', message: `This is a bug; please report it.\n${stack}` };
}

/** `3 keys`, `1 key`. */
export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}
