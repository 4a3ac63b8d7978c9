import { count, firstFew, firstLines } from '../program/phrases';
import type { Workload } from './choose-rows';
import type { Conversion } from './conversion';

/** What a conversion read, how much there is to do, and which texts it did not take. */
export function reportLines(
  { table, screen }: Conversion,
  work: readonly Workload[],
  all = false,
): string[] {
  const naming = (start: string, texts: readonly { key: string; language: string }[]): string[] => {
    const named = texts.map(({ key, language }) => `${JSON.stringify(key)} in ${language}`);
    return named.length ? [`${start}: ${firstFew(named, all ? Infinity : 10)}.`] : [];
  };
  const stale =
    'The project has changed since these were last sent or taken back, and the input has not, so they stay as they are (--force takes them)';
  const refusals = table.leftOut.map(
    ({ place, key, language, reason }) =>
      `${place}: ${JSON.stringify(key)} in ${language} is left out. ${reason}`,
  );
  const remedy = `Left out ${count(refusals.length, 'text')}. Mend the file and convert it again. --force takes those that are only in doubt.`;
  return [
    `Read ${count(table.rows.size, 'key')} in ${table.languages.join(', ')}.`,
    ...work.map(
      ({ language, messages, words }) =>
        `${language}: ${count(messages, 'message')}, ${count(words, 'word')}`,
    ),
    ...naming('Now marked for review', table.flagged),
    ...naming('No longer marked for review', table.approved),
    ...naming(stale, screen.stale),
    ...(refusals.length ? [...firstLines(refusals, all, 20), remedy] : []),
  ];
}
