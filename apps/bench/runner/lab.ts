import { chromium, type Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { chromiumOptions } from '../../../tools/chromium-options.ts';
import { bundle } from './bundle.ts';

/** Chromium, and a server that gives it the production build of the scenarios. */
export interface Lab {
  readonly browserVersion: string;
  /** A new tab in a process of its own, so that no contender warms or pollutes another's code. */
  tab(): Promise<Page>;
  /** A new tab with no page, and with a cache and a storage of its own. */
  blankTab(): Promise<Page>;
  close(): Promise<void>;
}

export async function openLab(): Promise<Lab> {
  let script: Buffer | undefined;
  const server = createServer((request, response) => {
    const isScript = request.url === '/main.js';
    response.writeHead(200, {
      'Content-Type': isScript ? 'text/javascript' : 'text/html',
      // Isolation gives `performance.now()` its fine resolution.
      'Cross-Origin-Opener-Policy': 'same-origin',
      'Cross-Origin-Embedder-Policy': 'require-corp',
    });
    response.end(
      isScript ? script : '<!doctype html><body><script type="module" src="/main.js"></script>',
    );
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const browser = await chromium.launch(chromiumOptions());

  return {
    browserVersion: browser.version(),
    async tab() {
      // Built on first use, since some suites bring their own applications.
      script ??= readFileSync(`${bundle('browser', 'apps/bench/browser/main.ts')}/main.js`);
      const page = await browser.newPage();
      await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
      return page;
    },
    blankTab: () => browser.newPage(),
    async close() {
      await browser.close();
      server.close();
    },
  };
}

/** The bytes of JavaScript heap that a tab uses after a full collection. */
export async function heapOf(page: Page): Promise<number> {
  const session = await page.context().newCDPSession(page);
  for (let i = 0; i < 3; i++) await session.send('HeapProfiler.collectGarbage');
  const { usedSize } = await session.send('Runtime.getHeapUsage');
  await session.detach();
  return usedSize;
}
