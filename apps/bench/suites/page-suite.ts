import type { Page } from '@playwright/test';
import type { ContenderName } from '../browser/contenders/contenders.ts';
import type { Lab } from '../runner/lab.ts';
import {
  interleave,
  type Measurement,
  medians,
  repeat,
  type Target,
} from '../runner/measurement.ts';
import { addScope, checkTexts, openRowsPage } from './rows-page.ts';

const PEERS_WITHOUT_ICU = ['ngx-translate', 'Transloco', 'Transloco pipe'] as const;
const PEERS = [
  'ngx-translate',
  'ngx-translate + ICU',
  'Transloco',
  'Transloco + ICU',
  'Transloco pipe',
] as const;
const NAMES = ['floor', 'store t()', 'store pipe', ...PEERS] as const;

type Times = Record<ContenderName, number>;

function best(times: Times, peers: readonly ContenderName[]): number {
  return Math.min(...peers.map((name) => times[name]));
}

function pipeTarget(times: Times, atMost: number): Target {
  return { name: 'pipe / best peer', value: times['store pipe'] / best(times, PEERS), atMost };
}

/** One set of new tabs, one for each contender. */
async function measure(
  lab: Lab,
): Promise<Record<'create' | 'firstSwitch' | 'switching' | 'arrival' | 'refreshed', Times>> {
  const tabs = {} as Record<ContenderName, Page>;
  for (const name of NAMES) tabs[name] = await openRowsPage(lab, name);
  const checkAll = async (language: string): Promise<void> => {
    for (const name of NAMES) await checkTexts(tabs[name], name, language);
  };

  const create = await interleave(NAMES, { rounds: 15, warmUp: 10 }, (name) =>
    tabs[name].evaluate(() => bench.page.create()),
  );
  await checkAll('en');

  const switchTo = (name: ContenderName, language: string): Promise<number> =>
    tabs[name].evaluate((tag) => bench.page.switchTo(tag), language);
  const firstSwitch = await interleave(NAMES, { rounds: 1, warmUp: 0 }, (name) =>
    switchTo(name, 'de'),
  );
  await checkAll('de');
  const switching = await interleave(NAMES, { rounds: 15, warmUp: 10 }, (name, round) =>
    switchTo(name, round % 2 ? 'de' : 'en'),
  );
  await checkAll('en');

  const refreshed = {} as Times;
  const arrival = await interleave(NAMES, { rounds: 11, warmUp: 5 }, async (name, round) => {
    const result = await addScope(tabs[name], name, round);
    refreshed[name] = result.refreshed;
    return result.time;
  });
  await checkAll('en');
  for (const name of NAMES) await tabs[name].close();
  return { create, firstSwitch, switching, arrival, refreshed };
}

/** 1,000 rows of 5 bindings over 10,000 keys: creating it, switching language, and a scope arriving. */
export async function pageSuite(lab: Lab): Promise<Measurement[]> {
  const results = await repeat(7, () => measure(lab));
  const create = medians(results.map((result) => result.create));
  const firstSwitch = medians(results.map((result) => result.firstSwitch));
  const switching = medians(results.map((result) => result.switching));
  const arrival = medians(results.map((result) => result.arrival));
  const refreshed = medians(results.map((result) => result.refreshed));

  return [
    {
      name: 'Create the page',
      unit: 'ms',
      values: create,
      targets: [
        pipeTarget(create, 0.8),
        { name: '`t()` / floor', value: create['store t()'] / create.floor, atMost: 1.3 },
      ],
    },
    {
      name: 'The first switch',
      unit: 'ms',
      values: firstSwitch,
      targets: [
        {
          name: 'store pipe / best peer without ICU',
          value: firstSwitch['store pipe'] / best(firstSwitch, PEERS_WITHOUT_ICU),
          atMost: 1,
        },
      ],
    },
    {
      name: 'Switch language',
      unit: 'ms',
      values: switching,
      targets: [pipeTarget(switching, 0.7)],
    },
    {
      name: 'A scope arrives',
      unit: 'ms',
      values: arrival,
      targets: [pipeTarget(arrival, 0.1)],
    },
    {
      name: 'Rows refreshed by it',
      unit: 'rows',
      values: refreshed,
      targets: [
        {
          name: 'pipe and `t()`',
          value: refreshed['store pipe'] + refreshed['store t()'],
          atMost: 0,
        },
      ],
    },
  ];
}
