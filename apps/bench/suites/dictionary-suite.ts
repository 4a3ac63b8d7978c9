import type { Page } from '@playwright/test';
import { deepStrictEqual } from 'node:assert';
import { setTimeout } from 'node:timers/promises';
import { heapOf, type Lab } from '../runner/lab.ts';
import { interleave, type Measurement } from '../runner/measurement.ts';
import { realDictionary } from './real-dictionary.ts';

const NAMES = ['store pipe', 'ngx-translate + ICU'] as const;
/** How long the dictionary is on its way. */
const NETWORK_MS = 200;

/** A large, real dictionary in a cold tab: the time to its first 100 messages, and the heap after 500. */
export async function dictionarySuite(lab: Lab, corpus?: string): Promise<Measurement[]> {
  const { origin, json, icuJson, rows, texts } = realDictionary(corpus);

  /** Measures in a new tab that has asked for the dictionary, and checks what it then shows. */
  async function inColdTab(
    name: (typeof NAMES)[number],
    messages: number,
    measure: (tab: Page) => Promise<number>,
  ): Promise<number> {
    const tab = await lab.tab();
    const given = [
      name,
      name === 'store pipe' ? json : icuJson,
      rows.slice(0, messages / 5),
    ] as const;
    await tab.evaluate((args) => bench.page.prepare(...args), given);
    await setTimeout(NETWORK_MS);
    const value = await measure(tab);
    deepStrictEqual(await tab.evaluate(() => bench.page.texts()), texts.slice(0, messages));
    await tab.close();
    return value;
  }

  const receive = (tab: Page): Promise<number> => tab.evaluate(() => bench.page.receive());
  const time = await interleave(NAMES, { rounds: 21, warmUp: 1 }, (name) =>
    inColdTab(name, 100, receive),
  );
  const heap = await interleave(NAMES, { rounds: 3, warmUp: 0 }, (name) =>
    inColdTab(name, 500, async (tab) => {
      const before = await heapOf(tab);
      await receive(tab);
      return ((await heapOf(tab)) - before) / 1000;
    }),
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
