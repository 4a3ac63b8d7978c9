import { InjectionToken } from '@angular/core';
import { bySpecificity, fits, type Pattern, rewrite, toPattern } from './pattern';
import { joinUrl, splitUrl } from './segments';

/** Paths as the routes write them, each with its translations by language. */
export type TranslatedPaths = Readonly<Record<string, Readonly<Partial<Record<string, string>>>>>;

/** Turns URLs without a prefix from the application's words into a language's, and back. */
export interface PathTranslator {
  translate(language: string, url: string): string;
  /** Reads a URL in a language's words, or else in the application's own or another language's. */
  read(language: string | undefined, url: string): string;
  /** Every way in which the translated paths are written. */
  readonly spellings: readonly string[];
}

/** `withTranslatedPaths` provides it, so that other applications do not bundle the code. */
export const PATH_TRANSLATOR = /* @__PURE__ */ new InjectionToken<PathTranslator>(
  'PATH_TRANSLATOR',
);

interface Rule {
  readonly from: Pattern;
  readonly to: Pattern;
}

/** `translations` has, for each language, the paths that it translates. */
export function createPathTranslator(
  paths: readonly string[],
  translations: ReadonlyMap<string, ReadonlyMap<string, string>>,
): PathTranslator {
  const writing = new Map<string | undefined, Rule[]>();
  const reading = new Map<string | undefined, Rule[]>();

  for (const [language, words] of translations) {
    const rules = sorted(
      [...words].map(([from, to]) => ({ from: toPattern(from), to: toPattern(to) })),
    );
    // A path that this language leaves out is still its own, and so comes before another language's.
    const inherited = paths
      .filter((path) => !words.has(path))
      .map((path) => ({ from: toPattern(path), to: toPattern(applyToPattern(rules, path)) }));
    const all = sorted([...rules, ...inherited]);
    writing.set(language, all);
    reading.set(language, sorted(all.map(({ from, to }) => ({ from: to, to: from }))));
  }

  const untranslated = paths.map(toPattern).map((from) => ({ from, to: from }));
  const anyLanguage = sorted([...untranslated, ...[...reading.values()].flat()]);

  return {
    translate: (language, url) => apply(writing.get(language) ?? [], url) ?? url,
    read: (language, url) =>
      apply(reading.get(language) ?? [], url) ?? apply(anyLanguage, url) ?? url,
    spellings: [...new Set(anyLanguage.map(({ from }) => from.join('/')))],
  };
}

function sorted(rules: Rule[]): Rule[] {
  return rules.sort((a, b) => bySpecificity(a.from, b.from));
}

/** Rewrites a URL by the first rule that fits, and gives nothing if none does. */
function apply(rules: readonly Rule[], url: string): string | undefined {
  const { segments, tail } = splitUrl(url);
  const rule = rules.find(({ from }) => fits(from, segments));
  if (!rule) return undefined;
  return joinUrl({ segments: rewrite(segments, rule.from, rule.to) ?? segments, tail });
}

function applyToPattern(rules: readonly Rule[], path: string): string {
  const { segments } = splitUrl(apply(rules, path) ?? path);
  return segments.map(({ text }) => text).join('/');
}
