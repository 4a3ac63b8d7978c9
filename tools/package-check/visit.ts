import { chromium, type Page } from '@playwright/test';
import express from 'express';
import { deepEqual } from 'node:assert/strict';
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { chromiumOptions } from '../chromium-options.ts';
import { runBin } from './run.ts';

/** Builds an application for production and opens it in Chromium. An error in the page fails. */
export async function visit<T>(
  app: string,
  path: string,
  look: (page: Page) => Promise<T>,
): Promise<T> {
  await runBin(app, 'ng', 'build', '--configuration=production');
  const root = join(app, 'dist/shop/browser');
  const server = express()
    .use(express.static(root))
    .get(/^[^.]*$/, (_, response) => response.sendFile('index.html', { root }))
    .listen(0, '127.0.0.1');
  await once(server, 'listening');
  try {
    await using browser = await chromium.launch(chromiumOptions());
    const page = await browser.newPage();
    const errors: string[] = [];
    page.setDefaultTimeout(120_000);
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (line) => line.type() === 'error' && errors.push(line.text()));
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`);
    try {
      return await look(page);
    } finally {
      await page.screenshot({ path: join(app, 'page.png') });
      deepEqual(errors, []);
    }
  } finally {
    server.close();
  }
}
