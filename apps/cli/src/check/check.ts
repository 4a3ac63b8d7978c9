import { I18nError } from 'ngx-i18n-store/messages';
import { keyUsage } from '../code/key-usage';
import { scanCode } from '../code/scan-code';
import { lineOf } from '../dictionaries/dictionary-file';
import type { DictionaryFolder } from '../dictionaries/dictionary-folder';
import { ReviewMarks } from '../dictionaries/review-marks';
import { count, EXIT, type Outcome } from '../program/outcome';
import type { Terminal } from '../program/terminal';
import type { Config, ProjectOptions } from '../project/config';
import { chooseLanguages } from '../project/languages';
import { readProject } from '../project/project';
import { catalogueBundle, dictionaryBundles } from './bundles';
import { checkBundle, type Coverage } from './check-bundle';
import { RULES, type Problem } from './problem';

interface CheckOptions extends ProjectOptions {
  readonly languages?: string[];
  readonly rule?: string[];
  readonly strict?: boolean;
  readonly code: boolean;
}

export async function check(options: CheckOptions, terminal: Terminal): Promise<Outcome> {
  const { config, dictionaries, catalogues } = await readProject(options);
  const levels = ruleLevels(config, options.rule ?? []);
  const bundles = [
    ...(dictionaries ? dictionaryBundles(dictionaries, await ReviewMarks.read(config.folder)) : []),
    ...(catalogues ? [await catalogueBundle(catalogues)] : []),
  ];
  const known = bundles.flatMap((b) => [b.source, ...b.translations]).map((f) => f.language);
  const languages = options.languages && chooseLanguages(options.languages, known);
  const unknown = languages?.find((language) => !known.includes(language));
  if (unknown) {
    const problem = `The project has no language "${unknown}". Use one of: ${[...new Set(known)].join(', ')}.`;
    throw new I18nError('invalid-option', problem);
  }

  const counts = new Map<string, Coverage>();
  const inCode = dictionaries && options.code && (await checkCode(dictionaries, config, terminal));
  const problems = bundles
    .flatMap((bundle) => checkBundle(bundle, languages, counts))
    .concat(inCode ? inCode.problems : [])
    .map((problem) => ({ level: levels.get(problem.rule), ...problem }))
    .filter(({ level }) => level !== 'off')
    .sort((a, b) => (a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1));
  const errors = problems.filter(({ level }) => level === 'error').length;
  const coverage = [...counts].map(([language, each]) => ({ language, ...each }));

  const lines = problems.map(
    ({ file, line, level, rule, key, message }) =>
      `${file}:${line}: ${level} ${rule} ${JSON.stringify(key)}: ${message}`,
  );
  const summary = `${count(errors, 'error')}, ${count(problems.length - errors, 'warning')}.`;
  return {
    lines: [...lines, ...(lines.length ? [''] : []), ...coverageLines(coverage), '', summary],
    data: { problems, coverage },
    warnings: inCode ? inCode.warnings : [],
    exitCode: (options.strict ? problems.length : errors) ? EXIT.findings : EXIT.ok,
  };
}

async function checkCode(
  folder: DictionaryFolder,
  config: Config,
  terminal: Terminal,
): Promise<{ problems: Problem[]; warnings: readonly string[] }> {
  const findings = await scanCode(config, terminal);
  if (!findings.files) {
    const warning = 'Found no code, so no key is reported as missing or unused. Set "code".';
    return { problems: [], warnings: [warning] };
  }
  const { missing, isUsed, warnings } = keyUsage(findings, folder, config);
  const problems = missing.map(({ file, line, key }): Problem => {
    const message = `${folder.file(folder.scopeOf(key)).path} has no message for it.`;
    return { rule: 'missing-key', file, line, key, message };
  });
  for (const scope of folder.scopes) {
    const file = folder.file(scope);
    for (const own of file.entries.keys()) {
      const key = scope.prefix + own;
      if (isUsed(key)) continue;
      const message = 'The code does not use it.';
      problems.push({ rule: 'unused-key', file: file.path, line: lineOf(file, own), key, message });
    }
  }
  return { problems, warnings };
}

function ruleLevels(config: Config, overrides: string[]): Map<string, string> {
  const levels = new Map<string, string>(Object.entries(RULES));
  const settings = [...Object.entries(config.rules ?? {}), ...overrides.map((o) => o.split('='))];
  for (const [rule = '', level = ''] of settings) {
    if (!levels.has(rule) || !['error', 'warning', 'off'].includes(level)) {
      throw new I18nError(
        'invalid-option',
        `Cannot set "${rule}" to "${level}". The levels are error, warning and off; the rules are ${Object.keys(RULES).join(', ')}.`,
      );
    }
    levels.set(rule, level);
  }
  return levels;
}

function coverageLines(coverage: (Coverage & { language: string })[]): string[] {
  const width = Math.max(...coverage.map(({ language }) => language.length));
  return coverage.map(({ language, translated, needsReview, total }) => {
    // Rounded down, so that 100% means complete.
    const percent = `${total ? Math.floor((translated * 100) / total) : 100}%`.padStart(4);
    const review = needsReview ? `, ${needsReview} to review` : '';
    return `${language.padEnd(width)}  ${percent}  ${translated} of ${total}${review}`;
  });
}
