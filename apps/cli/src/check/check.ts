import { I18nError } from 'ngx-i18n-store/messages';
import { ReviewMarks } from '../dictionaries/review-marks';
import { Languages } from '../languages/languages';
import { EXIT, type Outcome, type OutputOptions } from '../program/outcome';
import { count } from '../program/phrases';
import type { Terminal } from '../program/terminal';
import { readConfig, type Config, type ProjectOptions } from '../project/config';
import { readProject, withoutTranslations } from '../project/project';
import { SourceRecord } from '../review/source-record';
import type { Bundle } from './bundle';
import { catalogueBundle, dictionaryBundles } from './bundles';
import { checkBundle, type Tally } from './check-bundle';
import { checkCode } from './check-code';
import { checkText } from './check-text';
import { coverageLines, problemLines } from './print-report';
import { ADVISORY_RULES, RULES } from './problem';

interface CheckOptions extends ProjectOptions, OutputOptions {
  readonly languages?: string[];
  readonly rule?: string[];
  readonly strict?: boolean;
  readonly code: boolean;
  readonly updateBaseline?: boolean;
}

export async function check(options: CheckOptions, terminal: Terminal): Promise<Outcome> {
  const settings = ruleSettings(await readConfig(options), options.rule ?? []);
  const readsText =
    options.updateBaseline ||
    (options.code && (settings.get('hard-coded-text') ?? 'off') !== 'off');
  // To look for hard-coded text makes sense before a project has any translation.
  const project = await readProject({ ...options, mayBeEmpty: readsText }, terminal);
  const { config, dictionaries, catalogues } = project;
  const bundles: Bundle[] = [];
  if (dictionaries) {
    const marks = await ReviewMarks.read(config.folder);
    bundles.push(...dictionaryBundles(dictionaries, marks, await SourceRecord.read(config.folder)));
  }
  if (catalogues) bundles.push(catalogueBundle(catalogues));
  const languages =
    options.languages &&
    chooseKnown(options.languages, bundles, catalogues?.languageMap ?? config.languageMap);

  let done = 0;
  const total = bundles.flatMap((bundle) => languages ?? bundle.languages).length;
  const progress = (): void => terminal.progress('Checking files', done++, total);
  const tally: Tally = { problems: [], coverage: new Map(), progress };
  for (const bundle of bundles) await checkBundle(bundle, languages, tally);
  const inCode =
    dictionaries && options.code ? await checkCode(dictionaries, config, terminal) : undefined;
  const inText = readsText ? await checkText(config, options) : undefined;

  const problems = tally.problems
    .concat(inCode?.problems ?? [], inText?.problems ?? [])
    .map((problem) => ({ level: settings.get(problem.rule) ?? RULES[problem.rule], ...problem }))
    .filter(({ level }) => level !== 'off')
    .sort((a, b) => (a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1));
  const errors = problems.filter(({ level }) => level === 'error').length;
  const failsStrict = problems.some(
    ({ rule }) => settings.has(rule) || !ADVISORY_RULES.includes(rule),
  );
  const coverage = [...tally.coverage].map(([language, each]) => ({ language, ...each }));

  const lines = options.json ? [] : problemLines(problems, options.all);
  const summary = `${count(errors, 'error')}, ${count(problems.length - errors, 'warning')}.`;
  const listed = options.json
    ? problems.map(({ level, rule, file, line, key, message }) => ({
        level,
        rule,
        file,
        line,
        key,
        message,
      }))
    : [];
  return {
    changes: inText?.changes,
    lines: [lines, coverageLines(coverage), inText?.lines ?? []]
      .flatMap((part) => (part.length ? [...part, ''] : []))
      .concat(summary),
    data: { problems: listed, coverage },
    warnings: [
      ...project.warnings,
      ...withoutTranslations(project),
      ...(inCode?.warnings ?? []),
      ...(inText?.warnings ?? []),
    ],
    exitCode: errors || (options.strict && failsStrict) ? EXIT.findings : EXIT.ok,
  };
}

function chooseKnown(
  asked: string[],
  bundles: Bundle[],
  map: Config['languageMap'],
): readonly string[] {
  const known = [
    ...new Set(bundles.flatMap(({ source, languages }) => [source.language, ...languages])),
  ];
  const chosen = new Languages(known, map).choose(asked);
  const unknown = chosen.find((language) => !known.includes(language));
  if (!unknown) return chosen;
  const problem = `The project has no language "${unknown}". Use one of: ${known.join(', ')}.`;
  throw new I18nError('invalid-option', problem);
}

/** The levels that the config and `--rule` set. */
function ruleSettings(config: Config, overrides: string[]): Map<string, string> {
  const levels = new Map<string, string>();
  const settings = [...Object.entries(config.rules ?? {}), ...overrides.map((o) => o.split('='))];
  for (const [rule = '', level = ''] of settings) {
    if (!Object.hasOwn(RULES, rule) || !['error', 'warning', 'off'].includes(level)) {
      throw new I18nError(
        'invalid-option',
        `Cannot set "${rule}" to "${level}". The levels are error, warning and off; the rules are ${Object.keys(RULES).join(', ')}.`,
      );
    }
    levels.set(rule, level);
  }
  return levels;
}
