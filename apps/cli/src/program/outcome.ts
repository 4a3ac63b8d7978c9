import { I18nError } from 'ngx-i18n-store/messages';
import { describeDifference, isCutShort, type DifferenceKind } from '../gate/describe-difference';
import { passGate, type Passage } from '../gate/gate';
import type { Proposal } from '../gate/proposal';
import { firstLines } from './phrases';
import type { Terminal } from './terminal';

export const EXIT = { ok: 0, findings: 1, error: 2, interrupted: 130 } as const;

/** What a command found and wants written. No command writes by itself. */
export interface Outcome {
  readonly changes?: readonly Proposal[];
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
  readonly all?: boolean;
  readonly allowLoss?: boolean;
}

/** Takes an outcome's files through the gate, prints its report, and gives the exit code. */
export async function finish(
  outcome: Outcome,
  options: OutputOptions,
  terminal: Terminal,
): Promise<number> {
  const { lines = [], data, changes = [] } = outcome;
  const warnings = [
    ...(outcome.warnings ?? []),
    ...changes.flatMap(({ warning }) => warning ?? []),
  ];
  const written = !options.dryRun && !options.check;
  const proposals = outcome.changes?.filter(
    ({ isBookkeeping }) => !(options.check && isBookkeeping),
  );
  const passage =
    proposals && reported(await passGate(proposals, { ...options, dryRun: !written }, terminal));

  if (options.json) {
    const changed = passage && {
      files: passage.changes.filter(({ isBookkeeping }) => !isBookkeeping).map(describeChange),
      bookkeeping: passage.changes.filter(({ isBookkeeping }) => isBookkeeping).map(describeChange),
      messages: passage.differences,
      written,
    };
    terminal.print(JSON.stringify({ version: 1, ...data, ...changed, warnings }, null, 2));
  } else {
    for (const warning of firstLines(warnings, options.all, 20))
      terminal.warn(`Warning: ${warning}`);
    for (const line of lines) terminal.print(line);
    if (passage) for (const line of fileLines(passage, written, options.all)) terminal.print(line);
  }
  return outcome.exitCode || (options.check && passage?.changes.length ? EXIT.findings : EXIT.ok);
}

/** It is no news that a run clears its own notes away. */
function reported({ changes, differences }: Passage): Passage {
  return {
    changes: changes.filter((change) => !change.isBookkeeping || change.bytes),
    differences,
  };
}

function describeChange({ path, bytes }: Proposal): { path: string; action: string } {
  return { path, action: bytes ? 'write' : 'remove' };
}

function fileLines({ changes, differences }: Passage, written: boolean, all = false): string[] {
  if (!changes.length) return ['No file changed.'];
  const [write, remove] = written ? ['Wrote', 'Removed'] : ['Would write', 'Would remove'];
  const lines = changes.flatMap(({ path, bytes }) => {
    const own = differences.filter((difference) => difference.path === path);
    const linesOf = (kind: DifferenceKind): string[] =>
      own.flatMap((difference) => describeDifference(difference, kind, all));
    // A sheet has a line for each of its columns.
    const details = [
      ...firstLines(linesOf('added'), all, 3),
      ...linesOf('changed'),
      ...linesOf('removed'),
    ];
    return [`${bytes ? write : remove} ${path}`, ...details.map((line) => `  ${line}`)];
  });
  const hint = 'With --all or --json, every key is named.';
  return !all && differences.some(isCutShort) ? [...lines, hint] : lines;
}

/** The code and text of a failure, without the stack trace that only a bug needs. */
export function describeError(error: unknown): { code: string; message: string } {
  if (error instanceof I18nError) return { code: error.code, message: error.message };
  const { message, stack, syscall } = error as NodeJS.ErrnoException;
  if (syscall) return { code: 'file-access', message };
  return { code: 'internal-error', message: `This is a bug; please report it.\n${stack}` };
}
