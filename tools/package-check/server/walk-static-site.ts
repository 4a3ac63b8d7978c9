import express from 'express';
import { deepEqual, equal, ok } from 'node:assert/strict';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { browse } from './browse.ts';
import { address, headings, LANGUAGES } from './texts.ts';

/** Each page with its key, the id that it shows, and whether it has a file. */
const PAGES = [
  ['', 'front', '', true],
  ['orders', 'orders', '', true],
  ['terms', 'terms', '', true],
  ['posts/1', 'post', '1', true],
  ['orders/7', 'orders', '7', false],
  ['signup', 'signup', '', false],
] as const;

/** Serves the files as a static host does, with the page that only a browser renders for all other paths. */
export async function walkStaticSite(root: string): Promise<void> {
  await using server = express()
    .use(express.static(root))
    .get(/^[^.]*$/, (_, response) => response.sendFile('index.csr.html', { root }))
    .listen(0, '127.0.0.1');
  await once(server, 'listening');
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

  await browse(origin, 'de', async ({ page, sees }) => {
    await page.goto('/');
    await sees('/de', headings('de', 'front'));
    const entries = await page.evaluate('history.length');
    await page.goto('/orders?x=1#y');
    await sees('/de/bestellungen?x=1#y', headings('de', 'orders'));
    equal(await page.evaluate('history.length'), Number(entries) + 1);

    for (const language of LANGUAGES) {
      for (const [path, key, id, hasFile] of PAGES) {
        const url = address(language, path);
        const file = join(root, decodeURI(url), 'index.html');
        equal(existsSync(file), hasFile, url);
        if (hasFile)
          ok(readFileSync(file, 'utf8').includes(headings(language, key, id)[1] as string), url);
        await page.goto(url);
        await sees(url, headings(language, key, id));
      }
    }

    await page.goto('/ja/lazy/old');
    await sees('/ja/login', headings('ja', 'login'));
    await page.goto('/de/terms?x=1');
    await sees('/de/agb?x=1', headings('de', 'terms'));
    deepEqual(
      await page.locator('link[hreflang=ja]').getAttribute('href'),
      `https://shop.example${address('ja', 'terms')}`,
    );
  });
}
