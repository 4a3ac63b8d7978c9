import type { Plan } from './plan-parts';

/** A language's files, by the part's number or `'rest'`. */
export type PartFiles = ReadonlyMap<number | 'rest', Buffer>;

/**
 * Each file is a list of runs, `[parts, messages]`, in the dictionary's order. A key with `null` has no
 * message in this language. The rest is the whole dictionary, and tells which parts hold each key.
 */
export function printParts({ parts }: Plan, messages: ReadonlyMap<string, string>): PartFiles {
  const holders = new Map<string, number[]>();
  parts.forEach((keys, part) => {
    for (const key of keys) holders.set(key, [...(holders.get(key) ?? []), part]);
  });

  const contents = parts.map((): [string, string | null][] => []);
  const runs: [parts: number[], entries: [string, string | null][]][] = [];
  for (const key of new Set([...messages.keys(), ...holders.keys()])) {
    const entry: [string, string | null] = [key, messages.get(key) ?? null];
    const held = holders.get(key) ?? [];
    for (const part of held) contents[part]?.push(entry);
    const last = runs.at(-1);
    if (last?.[0].join() === held.join()) last[1].push(entry);
    else runs.push([held, [entry]]);
  }

  const print = (list: typeof runs): Buffer =>
    Buffer.from(JSON.stringify(list.map(([held, entries]) => [held, Object.fromEntries(entries)])));
  return new Map<number | 'rest', Buffer>([
    ...contents.map((entries, part) => [part, print([[[part], entries]])] as const),
    ['rest', print(runs)],
  ]);
}
