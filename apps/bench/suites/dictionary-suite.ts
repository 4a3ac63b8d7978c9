import { deepStrictEqual } from 'node:assert';
import { heapOf, type Lab } from '../runner/lab.ts';
import { interleave, type Measurement } from '../runner/measurement.ts';
import { realDictionary } from './real-dictionary.ts';

const NAMES = ['store pipe', 'ngx-translate + ICU'] as const;

/** A large, real dictionary in a cold tab: the time to its first 100 messages, and the heap after 500. */
export async function dictionarySuite(lab: Lab, corpus?: string): Promise<Measurement[]> {
  const { origin, json, icuJson, rows, texts } = realDictionary(corpus);

  async function receive(
    name: (typeof NAMES)[number],
    messages: number,
  ): Promise<{ time: number; heap: number }> {
    const tab = await lab.tab();
    const given = [
      name,
      name === 'store pipe' ? json : icuJson,
      rows.slice(0, messages / 5),
    ] as const;
    await tab.evaluate((args) => bench.page.prepare(...args), given);
    const before = await heapOf(tab);
    const time = await tab.evaluate(() => bench.page.receive());
    const heap = (await heapOf(tab)) - before;
    deepStrictEqual(await tab.evaluate(() => bench.page.texts()), texts.slice(0, messages));
    await tab.close();
    return { time, heap };
  }

  const time = await interleave(
    NAMES,
    { rounds: 9, warmUp: 1 },
    async (name) => (await receive(name, 100)).time,
  );
  const heap = await interleave(
    NAMES,
    { rounds: 3, warmUp: 0 },
    async (name) => (await receive(name, 500)).heap / 1000,
  );
  const ratio = (values: typeof time, atMost: number): Measurement['targets'] => [
    {
      name: 'store / ngx-translate + ICU',
      value: values['store pipe'] / values['ngx-translate + ICU'],
      atMost,
    },
  ];
  return [
    { name: `First 100 messages (${origin})`, unit: 'ms', values: time, targets: ratio(time, 0.1) },
    {
      name: `Heap after 500 messages (${origin})`,
      unit: 'kB',
      values: heap,
      targets: ratio(heap, 0.5),
    },
  ];
}
