import { chromium, expect, type Page } from '@playwright/test';
import express from 'express';
import { deepEqual, equal } from 'node:assert/strict';
import { once } from 'node:events';
import { cpSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { chromiumOptions } from '../../chromium-options.ts';
import { runBin } from '../run.ts';
import { ngAdd, type Site } from '../site.ts';
import { writeFiles } from '../write-files.ts';

const KEYS = ['shell.title', 'orders.title', 'legacy.title', 'data.one', 'data.two'];
const patient = expect.configure({ timeout: 60_000 });

interface Gate {
  readonly opened: Promise<void>;
  open(): void;
}

function closedGate(): Gate {
  let open = (): void => undefined;
  const opened = new Promise<void>((resolve) => (open = resolve));
  return { opened, open };
}

/** What the server does with requests for text. */
interface Network {
  readonly requests: string[];
  isFailing: boolean;
  /** The rest is held back until this opens. */
  rest: Gate;
}

/** `build --fill --split --preload` under a strict policy, with keys that no analysis can see. */
export async function split(site: Site): Promise<void> {
  const app = await site.newApplication('split');
  await ngAdd(app, await site.tarball());
  cpSync(join(import.meta.dirname, '../fixtures/split-app'), app, { recursive: true });
  for (const language of ['en', 'de', 'ru']) {
    const messages = Object.fromEntries(KEYS.map((key) => [key, `${language}: ${key}`]));
    const plural = { 'orders.count': '{n, plural, one {# order} other {# orders}}' };
    writeFiles(app, {
      [`public/i18n/${language}.json`]: { ...messages, ...(language === 'en' && plural) },
    });
  }
  const flags = ['--fill', '--split', '--preload', 'src/index.html', '--out', 'built/i18n'];
  const report = await runBin(app, 'i18n-store', 'build', ...flags);
  await runBin(app, 'ng', 'build');

  const network: Network = { requests: [], isFailing: false, rest: closedGate() };
  const root = join(app, 'dist/shop/browser');
  const policy = `script-src 'self' ${/'sha256-.*'/.exec(report)?.[0]}`;
  await using server = express()
    .use('/i18n', async ({ path }, response, next) => {
      network.requests.push(path.replace(/^\/|\.\w+\.json$/g, ''));
      await (path.includes('.rest.')
        ? network.rest.opened
        : new Promise((resolve) => setTimeout(resolve, 200)));
      if (network.isFailing) response.sendStatus(503);
      else next();
    })
    .use('/i18n', express.static(join(app, 'built/i18n')))
    .use(express.static(root, { index: false }))
    .use((_, response) =>
      response.set('Content-Security-Policy', policy).sendFile('index.html', { root }),
    )
    .listen(0, '127.0.0.1');
  await once(server, 'listening');

  await using browser = await chromium.launch(chromiumOptions());
  const baseURL = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  for (const walk of [onSlowNetwork, onFailingNetwork]) {
    network.requests.length = 0;
    network.rest = closedGate();
    const page = await browser.newPage({ baseURL, locale: 'ru-RU' });
    const frames = await recordFrames(page);
    await walk(page, network);
    deepEqual(
      frames.filter((texts) => !isClean(texts)),
      [],
    );
    await page.close();
  }
}

/** Whether all texts that are not blank are messages, and of one language. */
function isClean(texts: readonly string[]): boolean {
  const languages = texts.filter(Boolean).map((text) => /^(\w\w): /.exec(text)?.[1]);
  return languages.every((language) => language && language === languages[0]);
}

async function recordFrames(page: Page): Promise<string[][]> {
  const frames: string[][] = [];
  await page.exposeFunction('recordFrame', (texts: string[]) => frames.push(texts));
  await page.addInitScript(`new MutationObserver(() =>
    recordFrame([...document.querySelectorAll('p')].map((p) => p.textContent))
  ).observe(document, { subtree: true, childList: true, characterData: true })`);
  return frames;
}

function sees(page: Page, language: string, ...keys: string[]): Promise<void> {
  return patient(page.locator('p')).toHaveText(keys.map((key) => key && `${language}: ${key}`));
}

async function showUnseenKey(page: Page): Promise<void> {
  await page.locator('input').fill('data.one');
  await page.locator('input').blur();
}

async function onSlowNetwork(page: Page, network: Network): Promise<void> {
  const script = closedGate();
  await page.route(/main-.*\.js/, (route) => script.opened.then(() => route.continue()));
  await page.goto('/', { waitUntil: 'commit' });
  await patient.poll(() => [...network.requests].sort()).toEqual(['ru.0', 'ru.1']);
  script.open();
  await sees(page, 'ru', 'shell.title', 'orders.title', '');
  equal(await page.locator('output').textContent(), '21 orders');
  await patient.poll(() => network.requests.slice(2)).toEqual(['ru.rest']);

  await showUnseenKey(page);
  await sees(page, 'ru', 'shell.title', 'orders.title', '');
  await page.locator('#de').click();
  await patient.poll(() => network.requests).toContain('de.rest');
  await sees(page, 'ru', 'shell.title', 'orders.title', '');
  network.rest.open();
  await sees(page, 'de', 'shell.title', 'orders.title', 'data.one');

  network.rest = closedGate();
  await page.goto('/legacy');
  await sees(page, 'ru', 'shell.title', 'legacy.title', '', '');
  network.rest.open();
  await sees(page, 'ru', 'shell.title', 'legacy.title', 'data.two', 'data.two');
}

async function onFailingNetwork(page: Page, network: Network): Promise<void> {
  await page.goto('/orders');
  await sees(page, 'ru', 'shell.title', 'orders.title', '');
  network.isFailing = true;
  network.rest.open();
  await showUnseenKey(page);
  const failure = page.waitForEvent('console', (line) => line.text().includes('for "de"'));
  await page.locator('#de').click();
  await failure;
  await sees(page, 'ru', 'shell.title', 'orders.title', '');

  network.isFailing = false;
  await page.locator('#de').click();
  await sees(page, 'de', 'shell.title', 'orders.title', 'data.one');
}
