import { I18nError } from 'ngx-i18n-store/messages';
import { codePaths, explainAbsence } from '../code/scan-code';
import type { Proposal } from '../gate/proposal';
import { count } from '../program/phrases';
import type { Config } from '../project/config';
import { Baseline } from './baseline';
import type { Problem } from './problem';

export interface TextReport {
  /** Those that the baseline does not list. */
  readonly problems: readonly Problem[];
  readonly warnings: readonly string[];
  readonly lines: readonly string[];
  readonly changes?: readonly Proposal[];
}

/** The rule `hard-coded-text`. */
export async function checkText(
  config: Config,
  { updateBaseline }: { readonly updateBaseline?: boolean },
): Promise<TextReport> {
  const paths = codePaths(config);
  if (!paths.length) {
    const problem = `Found no code below ${config.folder}/src to look for hard-coded text in. Set "code".`;
    throw new I18nError('no-code', problem);
  }
  const { hardCodedText } = await import('./hard-coded-text').catch(explainAbsence);
  const { problems, warnings } = await hardCodedText(paths, config);
  const baseline = new Baseline(config.folder);
  if (updateBaseline) {
    const lines = [`The baseline now holds ${count(problems.length, 'hard-coded text')}.`];
    return { problems: [], warnings, lines, changes: [baseline.update(problems)] };
  }
  const { fresh, gone } = await baseline.compare(problems);
  const known = problems.length - fresh.length;
  const lines = [
    ...(known ? [`${baseline.path} lets ${count(known, 'hard-coded text')} pass.`] : []),
    ...(gone
      ? [
          `It lists ${count(gone, 'text')} that the code no longer has; check --update-baseline takes them out.`,
        ]
      : []),
  ];
  return { problems: fresh, warnings, lines };
}
