import { Command, CommanderError } from 'commander';
import { LossError } from '../gate/gate';
import { COMMANDS, type CommandDefinition } from './commands';
import { describeError, EXIT, finish, type OutputOptions } from './outcome';
import type { Terminal } from './terminal';

const EXIT_CODES = `
Exit codes:
  0  Done, and nothing is wrong
  1  Problems were found, or --check found a file out of date
  2  Bad usage, a file could not be read or written, or text would be lost`;

/** Runs `i18n-store` and gives its exit code. */
export async function runCli(args: readonly string[], terminal: Terminal): Promise<number> {
  let exitCode: number = EXIT.ok;
  const program = new Command('i18n-store')
    .description('Extract, check, merge, convert, translate and build translations.')
    .version(terminal.version)
    .addHelpText('after', '\nExample:\n  i18n-store check')
    .addHelpText('afterAll', EXIT_CODES)
    .exitOverride()
    .configureOutput({
      writeOut: (text) => terminal.print(text.trimEnd()),
      // The value of a misspelt option may be an API key.
      writeErr: (text) =>
        terminal.warn(text.replace(/(unknown option '[^=']+)=.*'/, "$1'").trimEnd()),
    });

  for (const definition of COMMANDS) {
    const command = declare(program, definition);
    command.action(async () => {
      const options = { ...command.opts<OutputOptions & { cwd?: string }>(), inputs: command.args };
      try {
        if (options.cwd) process.chdir(options.cwd);
        const run = await definition.load();
        exitCode = await finish(await run(options as never, terminal), options, terminal);
      } catch (cause) {
        const error = describeError(cause);
        const losses = cause instanceof LossError ? cause.losses : undefined;
        if (options.json) terminal.print(JSON.stringify({ version: 1, error, losses }, null, 2));
        terminal.warn(`Error (${error.code}): ${error.message}`);
        exitCode = EXIT.error;
      }
    });
  }

  try {
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    return error.exitCode ? EXIT.error : EXIT.ok;
  }
  return exitCode;
}

function declare(program: Command, definition: CommandDefinition): Command {
  const { usage, description, options, examples, writes } = definition;
  const command = program.command(usage).description(description);
  for (const option of options) command.addOption(option);
  if (writes) {
    command
      .option('--dry-run', 'report what would be written, and write nothing')
      .option('--check', 'the same, but exit with 1 if a file would change')
      .option('--allow-loss', 'go on where the run would stop to save text');
  }
  return command
    .option('--all', 'list every key and problem, and not only the first few')
    .option('--json', 'print the report as JSON')
    .optionsGroup('Project options:')
    .option('-C, --cwd <folder>', 'run in this folder')
    .option('-c, --config <file>', 'the config file (default: i18n-store.config.json)')
    .option('-d, --dictionaries <folder>', 'the folder of JSON dictionaries')
    .option('--catalogue <file>', 'the master XLIFF, XMB or POT file')
    .option('--source-language <tag>', 'the language that the others are translated from')
    .option('--encoding <name>', 'the code page of files that are not Unicode')
    .addHelpText('after', `\nExamples:\n${examples.map((e) => `  i18n-store ${e}`).join('\n')}`);
}
