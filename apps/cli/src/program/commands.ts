import { InvalidArgumentError, Option } from 'commander';
import type { Outcome } from './outcome';
import type { Terminal } from './terminal';

export interface CommandDefinition {
  readonly usage: string;
  readonly description: string;
  readonly options: readonly Option[];
  readonly examples: readonly string[];
  readonly writes: boolean;
  /** Imports the command. Its options are those above, as Commander names them. */
  load(): Promise<(options: never, terminal: Terminal) => Outcome | Promise<Outcome>>;
}

const list = (flags: string, description: string): Option =>
  new Option(flags, description).argParser((value, earlier: string[] = []) => [
    ...earlier,
    ...value.split(',').filter(Boolean),
  ]);

const upTo = (limit: number, option: Option): Option =>
  option.argParser((value) => {
    if (Number(value) > 0 && Number(value) <= limit) return Number(value);
    throw new InvalidArgumentError(`Give a number above 0, and ${limit} at most.`);
  });

const languages = (description: string): Option => list('-l, --languages <tags>', description);

export const COMMANDS: readonly CommandDefinition[] = [
  {
    usage: 'extract',
    description: 'add the keys and source texts that the code uses to the source language',
    options: [
      new Option('--remove-unused', 'also remove what the code no longer uses'),
      new Option('--key-as-text', 'give a new key itself as its text, instead of null'),
      new Option('--format <format>', 'the format of a new master catalogue').choices([
        'xliff12',
        'xliff20',
        'xmb',
      ]),
      new Option('--legacy-ids', 'give source texts the ids of Angular 10 and i18n-polyfill'),
    ],
    examples: ['extract', 'extract --remove-unused --dry-run'],
    writes: true,
    load: async () => (await import('../extract/extract')).extract,
  },
  {
    usage: 'adopt [paths...]',
    description: 'turn hard-coded text, i18n attributes and $localize into keys and messages',
    options: [],
    examples: ['adopt --dry-run', 'adopt src/app/checkout'],
    writes: true,
    load: async () => (await import('../adopt/adopt')).adopt,
  },
  {
    usage: 'rename <old> <new>',
    description: 'rename a key or a branch in every language and in the code',
    options: [],
    examples: ['rename cart.title cart.heading', 'rename cart shop.cart --dry-run'],
    writes: true,
    load: async () => (await import('../rename/rename')).rename,
  },
  {
    usage: 'merge',
    description: 'bring the file of each language up to the master',
    options: [
      languages('only these languages; their files are created if need be'),
      new Option('--keep-unused', 'keep translations that the master no longer has'),
    ],
    examples: ['merge', 'merge --catalogue src/locale/messages.xlf --languages de,fr'],
    writes: true,
    load: async () => (await import('../merge/merge')).merge,
  },
  {
    usage: 'check',
    description: 'report missing, unused, duplicate and broken messages, and the coverage',
    options: [
      languages('only these translations'),
      list('--rule <name=level>', 'set a rule to error, warning or off'),
      new Option('--strict', 'exit with 1 on warnings too'),
      new Option('--no-code', 'do not read the code for missing and unused keys'),
      new Option(
        '--update-baseline',
        "accept today's hard-coded text, so that only new text is reported",
      ),
    ],
    examples: [
      'check',
      'check --rule missing-translation=warning --json',
      'check --rule hard-coded-text=error',
    ],
    writes: false,
    load: async () => (await import('../check/check')).check,
  },
  {
    usage: 'approve <keys...>',
    description: 'say that translations which await review are right as they stand',
    options: [languages('only these translations')],
    examples: ['approve cart.title', 'approve cart --languages de', 'approve "*"'],
    writes: true,
    load: async () => (await import('../review/approve')).approve,
  },
  {
    usage: 'types',
    description: 'generate the types of keys and params',
    options: [
      new Option('-o, --out <file>', 'the module to write (default: src/i18n-types.ts)'),
      new Option('-w, --watch', 'write it again whenever a dictionary changes').conflicts([
        'check',
        'dryRun',
        'json',
      ]),
    ],
    examples: ['types --watch', 'types --check'],
    writes: true,
    load: async () => (await import('../types/types')).types,
  },
  {
    usage: 'convert [inputs...]',
    description: "convert files or folders, or else the project's dictionaries, to another format",
    options: [
      new Option(
        '-o, --out <path>',
        "a file, a pattern with {language}, or a folder of dictionaries (default: the project's)",
      ),
      new Option('--format <format>', 'the format to write (default: by the extension)').choices([
        'json',
        'xliff12',
        'xliff20',
        'xmb',
        'xtb',
        'po',
        'csv',
        'xlsx',
      ]),
      languages('only these languages; also names the language of a file that does not tell'),
      new Option('--flat', 'write dotted keys, not nested objects, in new JSON files'),
      list(
        '--only <kinds>',
        'write only what is untranslated, or to review, or both: untranslated,review',
      ),
      new Option(
        '--force',
        'take every text as it comes, and replace an xlsx file with its formatting',
      ),
    ],
    examples: [
      'convert --out "outbox/messages.{language}.xlf"',
      'convert --out translations.xlsx',
      'convert --out todo.xlsx --only untranslated,review',
      'convert --out "po/{language}.po"',
      'convert inbox/messages.de.xlf',
    ],
    writes: true,
    load: async () => (await import('../convert/convert')).convert,
  },
  {
    usage: 'translate',
    description: 'fill the gaps by machine, checked and marked for review',
    options: [
      languages('only these languages; their files are created if need be'),
      new Option('--provider <name>', 'the service; openai is any server with its chat API')
        .choices(['google', 'deepl', 'openai'])
        .default('google'),
      new Option('--redo [what]', 'also replace what is outdated, or all that awaits review')
        .choices(['outdated', 'review'])
        .preset('outdated'),
      new Option(
        '--api-key <key>',
        'the API key (default: $GOOGLE_TRANSLATE_API_KEY, $DEEPL_AUTH_KEY or $OPENAI_API_KEY)',
      ),
      new Option('--api-key-file <file>', 'a file that holds the API key'),
      new Option('--endpoint <url>', 'the server; openai has no default'),
      new Option('--model <name>', 'for openai, the model'),
      upTo(200, new Option('--batch-size <n>', 'for openai, messages a request (default: 20)')),
      // Node's fetch waits no longer than this for an answer.
      upTo(300, new Option('--timeout <seconds>', 'how long to wait for one answer')),
    ],
    examples: [
      'translate --dry-run',
      'translate --provider deepl --languages de,fr --api-key-file key.txt',
      'translate --provider openai --endpoint http://localhost:11434/v1 --model NAME --redo',
    ],
    writes: true,
    load: async () => (await import('../translate/translate')).translate,
  },
  {
    usage: 'pseudo',
    description: 'write a longer, accented language (en-XA) and a right-to-left one (ar-XB)',
    options: [languages('only one of the two')],
    examples: ['pseudo', 'pseudo --languages ar-XB'],
    writes: true,
    load: async () => (await import('../pseudo/pseudo')).pseudo,
  },
  {
    usage: 'build',
    description: 'write minified, content-hashed dictionaries and their manifest',
    options: [
      new Option('-o, --out <folder>', 'the folder to write (default: dist/i18n)'),
      languages('only these languages'),
      new Option('--fill', 'fill gaps with fallback text, so that a visitor loads one language'),
      new Option('--fill-empty', 'as --fill, and take a message that is "" for a gap too').implies({
        fill: true,
      }),
      new Option('--split', 'cut the root dictionary into parts for the shell and the lazy routes'),
      new Option(
        '--preload <index.html>',
        'have this page ask for its text before its script runs',
      ),
      new Option(
        '--manifest-url <url>',
        "for --preload, the loader's url (default: i18n/manifest.json)",
      ),
      new Option(
        '--language-key <name>',
        'for --preload, the query parameter, cookie or storage entry that holds the language (default: lang)',
      ),
    ],
    examples: ['build --out dist/i18n --fill', 'build --fill --split --preload src/index.html'],
    writes: true,
    load: async () => (await import('../build/build')).build,
  },
];
