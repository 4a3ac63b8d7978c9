import type { BuiltInSyntax } from 'ngx-i18n-store/messages';
import { parentsOf } from '../project/languages';
import { checkMessage } from './check-message';
import type { Problem, Rule } from './problem';

export interface CheckedMessage {
  readonly key: string;
  readonly line: number;
  /** Absent if the message is not written or translated yet. */
  readonly text?: string;
  readonly needsReview?: boolean;
}

/** A dictionary or catalogue. A key is listed once for each place that gives it. */
export interface CheckedFile {
  readonly path: string;
  readonly language: string;
  readonly messages: readonly CheckedMessage[];
}

/** A source file and its translations. */
export interface Bundle {
  readonly syntax: BuiltInSyntax;
  readonly source: CheckedFile;
  readonly translations: readonly CheckedFile[];
  isKey?(name: string): boolean;
}

export interface Coverage {
  translated: number;
  needsReview: number;
  total: number;
}

/** Checks the translations into `languages`, and adds their counts to `coverage`. */
export function checkBundle(
  bundle: Bundle,
  languages: readonly string[] | undefined,
  coverage: Map<string, Coverage>,
): Problem[] {
  const problems: Problem[] = [];
  const byKey = ({ messages }: CheckedFile): Map<string, CheckedMessage> =>
    new Map(messages.map((message) => [message.key, message]));
  const sources = byKey(bundle.source);
  const translations = new Map(bundle.translations.map((file) => [file.language, byKey(file)]));

  for (const file of [bundle.source, ...bundle.translations]) {
    const { language } = file;
    const isSource = file === bundle.source;
    if (!isSource && languages && !languages.includes(language)) continue;
    const report = (rule: Rule, { key, line }: CheckedMessage, message: string): number =>
      problems.push({ rule, file: file.path, line, key, message });

    const seen = new Map<string, CheckedMessage>();
    for (const message of file.messages) {
      const first = seen.get(message.key);
      if (first) report('duplicate-key', message, `Line ${first.line} has this key too.`);
      else seen.set(message.key, message);
    }
    const own = byKey(file);
    for (const message of own.values()) {
      const source = isSource ? undefined : sources.get(message.key);
      if (!isSource && !source) report('extra-key', message, 'The source language lacks this key.');
      if (message.text === undefined) continue;
      const context = { ...bundle, language, source: source?.text };
      for (const [rule, text] of checkMessage(message.text, context)) report(rule, message, text);
    }
    if (isSource && translations.has(language)) continue;

    // A regional language needs only what differs from its parent.
    const parents = parentsOf(language, [bundle.source.language, ...translations.keys()]);
    const chain = [own, ...parents.map((parent) => translations.get(parent) ?? sources)];
    const counts = coverage.get(language) ?? { translated: 0, needsReview: 0, total: 0 };
    coverage.set(language, counts);
    for (const source of sources.values()) {
      if (source.text === undefined) continue;
      const found = chain.map((each) => each.get(source.key)).find((m) => m?.text !== undefined);
      counts.total++;
      if (found) counts.translated++;
      if (found?.needsReview) counts.needsReview++;
      if (found) continue;
      const message = `Not translated. The source is at ${bundle.source.path}:${source.line}.`;
      report('missing-translation', own.get(source.key) ?? { ...source, line: 1 }, message);
    }
  }
  return problems;
}
