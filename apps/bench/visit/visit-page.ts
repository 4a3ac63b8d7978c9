import type { Page } from '@playwright/test';
import { setTimeout } from 'node:timers/promises';
import type { Lab } from '../runner/lab.ts';
import { type Expected, installProbe } from './install-probe.ts';

const NETWORK = {
  offline: false,
  latency: 150,
  downloadThroughput: 1_600_000 / 8,
  uploadThroughput: 750_000 / 8,
};
const CPU_SLOWDOWN = 4;
/** Long enough for what a page fetches when it is idle to have begun. */
const QUIET_MS = 1000;
const POLL_MS = 50;

/** One request, in ms from the start of the navigation. */
export interface Fetched {
  readonly path: string;
  readonly start: number;
  readonly end: number;
  /** Of the gzipped body; 0 if it came from the cache. */
  readonly bytes: number;
}

export interface Visit {
  readonly rightText: number;
  readonly firstSwitch: number | undefined;
  readonly requests: readonly Fetched[];
}

async function throttle(page: Page): Promise<void> {
  const session = await page.context().newCDPSession(page);
  await session.send('Network.enable');
  await session.send('Network.emulateNetworkConditions', NETWORK);
  await session.send('Emulation.setCPUThrottlingRate', { rate: CPU_SLOWDOWN });
}

/** Gives a function that waits until no request has been open for a while. */
function watchNetwork(page: Page): () => Promise<void> {
  let open = 0;
  let lastEnd = 0;
  const onEnd = (): void => {
    open--;
    lastEnd = performance.now();
  };
  page.on('request', () => open++);
  page.on('requestfinished', onEnd);
  page.on('requestfailed', onEnd);
  return async () => {
    const start = performance.now();
    while (open > 0 || performance.now() - Math.max(start, lastEnd) < QUIET_MS) {
      await setTimeout(POLL_MS);
    }
  };
}

function requestsOfPage(): Fetched[] {
  return performance
    .getEntries()
    .filter((entry) => entry instanceof PerformanceResourceTiming)
    .map(({ name, startTime, responseEnd, transferSize, encodedBodySize }) => ({
      path: new URL(name).pathname,
      start: startTime,
      end: responseEnd,
      bytes: transferSize > 0 ? encodedBodySize : 0,
    }));
}

/** Opens a URL with an empty cache on a slow device, and then switches if a switch is expected. */
export async function visitPage(lab: Lab, url: string, expected: Expected): Promise<Visit> {
  const page = await lab.blankTab();
  try {
    await page.addInitScript(installProbe, expected);
    await throttle(page);
    const quiet = watchNetwork(page);
    await page.goto(url, { waitUntil: 'commit' });
    const rightText = await page.evaluate(() => probe.rightText);
    await quiet();
    const firstSwitch = expected.textsAfterSwitch.length
      ? await page.evaluate(() => probe.switchLanguage())
      : undefined;
    return { rightText, firstSwitch, requests: await page.evaluate(requestsOfPage) };
  } finally {
    await page.close();
  }
}
