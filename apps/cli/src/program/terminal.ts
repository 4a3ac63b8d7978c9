/** All that a command knows of the process that runs it. */
export interface Terminal {
  readonly version: string;
  readonly env: Readonly<Record<string, string | undefined>>;
  /** Ends a command that would otherwise run until the process is stopped. */
  readonly signal?: AbortSignal;
  /** From this call on, Ctrl-C aborts the signal and leaves it to the command to end. */
  catchInterrupt?(): AbortSignal;
  /** Prints a line of the result. */
  print(line: string): void;
  /** Prints a line that is not part of the result, so that `--json` stays valid. */
  warn(line: string): void;
  progress(task: string, done: number, total: number): void;
}
