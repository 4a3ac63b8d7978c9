import { pluralForm } from '../dictionaries/own-keys';
import type { Bundle, CheckedFile, CheckedMessage } from './bundle';
import { checkMessage, type MessageContext } from './check-message';
import { RULES, type Finding, type Problem, type Rule } from './problem';

export interface Coverage {
  translated: number;
  needsReview: number;
  total: number;
}

/** Where the findings of all bundles gather. */
export interface Tally {
  readonly problems: Problem[];
  readonly coverage: Map<string, Coverage>;
  progress(): void;
}

type Messages = ReadonlyMap<string, CheckedMessage>;
type Report = (rule: Rule, place: Pick<CheckedMessage, 'key' | 'line'>, message: string) => void;

/** Checks the source, and its translations into `languages` or else all. */
export async function checkBundle(
  bundle: Bundle,
  languages: readonly string[] | undefined,
  tally: Tally,
): Promise<void> {
  const { source } = bundle;
  const sources = byId(source);
  const reporter = ({ path, language }: CheckedFile): Report => {
    return (rule, { key, line }, message) =>
      tally.problems.push({ rule, file: path, line, key, message, language });
  };
  checkFile(source, bundle, undefined, reporter(source));
  if (!bundle.languages.includes(source.language))
    cover(source, [sources], bundle, tally, reporter(source));

  async function checkLanguage(language: string): Promise<void> {
    const file = await bundle.open(language);
    checkFile(file, bundle, sources, reporter(file));
    // A regional language needs only what differs from its parent.
    const chain = [byId(file)];
    for (const parent of bundle.parentsOf(language)) {
      chain.push(bundle.languages.includes(parent) ? byId(await bundle.open(parent)) : sources);
    }
    cover(file, chain, bundle, tally, reporter(file));
  }

  for (const language of bundle.languages.filter((tag) => languages?.includes(tag) ?? true)) {
    tally.progress();
    await checkLanguage(language);
  }
}

function byId({ messages }: CheckedFile): Messages {
  return new Map(messages.map((message) => [message.id, message]));
}

/** @param sources Absent for the source file itself. */
function checkFile(
  file: CheckedFile,
  bundle: Bundle,
  sources: Messages | undefined,
  report: Report,
): void {
  const seen = new Map<string, CheckedMessage>();
  for (const message of file.messages) {
    const first = seen.get(message.id);
    if (first) report('duplicate-key', message, `Line ${first.line} has this key too.`);
    else seen.set(message.id, message);
  }
  // A message may refer to a key that only its own language has.
  const isKey =
    bundle.isKey && ((name: string): boolean => seen.has(name) || !!bundle.isKey?.(name));
  const context = { language: file.language, syntax: bundle.syntax, isKey };
  for (const message of byId(file).values()) {
    const source = sources?.get(message.id);
    if (sources && !source && !message.isOwn)
      report('extra-key', message, 'The source language lacks this key.');
    const findings = findingsOf(message, context, sources);
    for (const [rule, text] of findings) report(rule, message, text);
    if (message.fault && !findings.some(([rule]) => RULES[rule] === 'error')) {
      report('invalid-target', message, message.fault);
    }
  }
}

function findingsOf(
  message: CheckedMessage,
  context: MessageContext,
  sources: Messages | undefined,
): Finding[] {
  const { id, text, outdatedRemedy, isLiteral } = message;
  if (text === undefined) return [];
  const written = sources?.get(id)?.text;
  if (written?.trim() && !text.trim())
    return [['empty-translation', 'It is empty, so nothing is shown.']];

  const comparisons = comparisonsOf(id, text, sources).map((each) =>
    checkMessage(text, { ...context, ...each, isLiteral }),
  );
  const [findings = []] = comparisons.sort((a, b) => a.length - b.length);
  if (!outdatedRemedy) return findings;
  return [...findings, ['outdated-translation', `Its source has changed since. ${outdatedRemedy}`]];
}

/** The source texts of which a message has to agree with one. */
function comparisonsOf(
  id: string,
  text: string,
  sources: Messages | undefined,
): Partial<MessageContext>[] {
  const source = sources?.get(id)?.text;
  // A source that only borrows the text of the key beside it has no param.
  const borrowed = /^\{\{\s*([\w-]+)\s*\}\}$/.exec(source ?? '')?.[1];
  const sibling = borrowed && id.replace(/[^.]*$/, borrowed);
  if (sibling && sibling !== id && sources?.has(sibling) && !text.includes('{')) return [{}];

  // English says "One file" where Russian prints the number, and Arabic's dual needs none.
  const { stem, form } = pluralForm(id) ?? {};
  const other = stem === undefined ? undefined : sources?.get(`${stem}other`)?.text;
  const own = source?.trim() ? [{ source }] : [];
  if (other && form !== 'other') return [...own, { source: other, mayOmit: true }];
  return own.length ? own : [{}];
}

/** Counts what a language has, by itself or through its parents, and reports what it lacks. */
function cover(
  file: CheckedFile,
  chain: Messages[],
  bundle: Bundle,
  tally: Tally,
  report: Report,
): void {
  const counts = tally.coverage.get(file.language) ?? { translated: 0, needsReview: 0, total: 0 };
  tally.coverage.set(file.language, counts);
  for (const source of byId(bundle.source).values()) {
    const own = chain[0]?.get(source.id);
    if (!source.text?.trim() || source.isFixed || own?.isFixed) continue;
    const found = chain.map((each) => each.get(source.id)).find((m) => m?.text !== undefined);
    if (!found && file.needs?.(source.key) === false) continue;
    counts.total++;
    if (found?.text?.trim()) counts.translated++;
    if (found?.needsReview) counts.needsReview++;
    if (found) continue;
    const message = `Not translated. The source is at ${bundle.source.path}:${source.line}.`;
    report('missing-translation', own ?? { key: source.key, line: 1 }, message);
  }
}
