import type { DictionaryTable } from '../dictionaries/dictionary-table';

export type SwitchStep = 'wait' | 'commit' | 'fail';

/** The language of a switch with its parents, and with its whole chain. */
export interface SwitchTarget {
  readonly language: string;
  readonly languages: readonly string[];
  readonly chain: readonly string[];
}

/**
 * A switch fails as soon as it is clear that its language has no root text, and commits when
 * nothing in its chain is loading. A scope that fails does not stop it, since its text falls back.
 */
export function nextSwitchStep(
  { language, languages, chain }: SwitchTarget,
  table: Pick<DictionaryTable, 'loadOf' | 'dictionary' | 'isLoading'>,
): SwitchStep {
  const roots = languages.map((tag) => table.loadOf(tag, ''));
  if (roots.some((root) => root?.status === 'loading')) return 'wait';

  // A parent serves a language that has no file, but not one whose file failed to load.
  const isServed = roots[0]?.error
    ? roots[0].dictionary
    : roots.some((root) => root?.dictionary) || table.dictionary(language, null);
  if (!isServed) return 'fail';
  return table.isLoading(chain) ? 'wait' : 'commit';
}
