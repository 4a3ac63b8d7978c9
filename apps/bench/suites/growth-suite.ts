import { heapOf, type Lab } from '../runner/lab.ts';
import type { Measurement } from '../runner/measurement.ts';

/** What compiled code and the bounded memory of reports may add. */
const NOISE_KB = 100;

const WORK = [
  ['1,000 rounds of navigating and switching', 'rounds', 1000],
  ['a million params', 'params', 1_000_000],
  ['a million missing keys', 'missingKeys', 1_000_000],
  ['1,000 applications', 'applications', 1000],
] as const;

/** How much the heap grows when work that has run once runs again. */
export async function growthSuite(lab: Lab): Promise<Measurement[]> {
  const tab = await lab.tab();
  await tab.evaluate(() => bench.endurance.open());
  const values: Record<string, number> = {};
  for (const [name, work, count] of WORK) {
    const run = (): Promise<void> =>
      tab.evaluate(([step, times]) => bench.endurance[step](times), [work, count] as const);
    await run();
    const before = await heapOf(tab);
    await run();
    values[name] = ((await heapOf(tab)) - before) / 1000;
  }
  await tab.close();
  return [
    {
      name: 'Heap growth',
      unit: 'kB',
      values,
      targets: [
        { name: 'the most, in kB', value: Math.max(...Object.values(values)), atMost: NOISE_KB },
      ],
    },
  ];
}
