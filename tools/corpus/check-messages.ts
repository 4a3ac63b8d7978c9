// Formats every message of a folder of real dictionaries with the built package, beside the oracles.
// Usage: node tools/corpus/check-messages.ts FOLDER
import { compileMessage, icuCompiler, type MessageSyntax } from 'ngx-i18n-store/messages';
import { parseSkeleton } from 'ngx-i18n-store/skeletons';
import { autoOracle, icuOracle, mustacheOracle, type Params, sampleParams } from './oracles.ts';
import { type CorpusMessage, readCorpus } from './read-corpus.ts';

interface Check {
  readonly name: string;
  readonly syntax: MessageSyntax;
  /** The share of the accepted messages that must agree. */
  readonly target: number;
  /** The texts that count as right; `undefined` where the oracle refuses the message. */
  readonly expected: (message: CorpusMessage, params: Params) => (string | undefined)[];
}

const COUNTS = [0, 1, 2, 5, 22, 1.5, 1234];
const icu: Check['expected'] = ({ source, language }, params) => [
  icuOracle(source, language, params),
];

const checks: Check[] = [
  {
    name: 'icu',
    syntax: 'icu',
    target: 1,
    expected: (message, params) => (/,\s*::/.test(message.source) ? [] : icu(message, params)),
  },
  {
    name: 'icu with skeletons',
    syntax: icuCompiler({ syntax: 'icu', skeletons: parseSkeleton }),
    target: 1,
    expected: icu,
  },
  {
    name: 'mustache',
    syntax: 'mustache',
    target: 1,
    expected: ({ source }, params) => [mustacheOracle(source, params)],
  },
  {
    name: 'auto',
    syntax: 'auto',
    target: 0.999,
    expected: ({ source, language }, params) => autoOracle(source, language, params),
  },
];

/** `'refused'`, `'agrees'`, or how the texts differ. */
function compare({ syntax, expected }: Check, message: CorpusMessage): string {
  const { file, key, source, language } = message;
  for (const count of source.includes('{') ? COUNTS : [0]) {
    const params = sampleParams(source, count);
    const right = expected(message, params);
    if (right[0] === undefined) return 'refused';
    let actual;
    try {
      actual = compileMessage(source, { language, syntax }).format(params);
    } catch (error) {
      actual = String(error);
    }
    if (!right.includes(actual))
      return `${file} ${key}\n    expected ${right[0].slice(0, 200)}\n    got      ${actual.slice(0, 200)}`;
  }
  return 'agrees';
}

const folder = process.argv[2];
const messages = folder ? readCorpus(folder) : [];
if (!messages.length) {
  console.error(`No JSON dictionary in "${folder ?? ''}". Pass the folder that holds the corpus.`);
  process.exit(2);
}

for (const check of checks) {
  const results = messages
    .map((message) => compare(check, message))
    .filter((result) => result !== 'refused');
  const differences = results.filter((result) => result !== 'agrees');
  const share = 1 - differences.length / results.length;
  const passed = share >= check.target;
  console.log(
    `${passed ? 'ok  ' : 'FAIL'} ${check.name}: ${results.length - differences.length} of ${results.length} agree (${(share * 100).toFixed(3)}%), of ${messages.length} messages`,
  );
  for (const difference of differences.slice(0, 8)) console.log(`  ${difference}`);
  if (!passed) process.exitCode = 1;
}
