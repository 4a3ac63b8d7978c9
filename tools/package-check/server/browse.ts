import { chromium, expect, type Page } from '@playwright/test';
import { deepEqual } from 'node:assert/strict';
import { chromiumOptions } from '../../chromium-options.ts';

export interface Visitor {
  readonly page: Page;
  /** Waits until the application runs, at an address and with two headings. */
  sees(address: string, headings: readonly string[]): Promise<void>;
}

/** Opens a browser whose user reads one language. An uncaught error in a page fails. */
export async function browse(
  origin: string,
  locale: string,
  walk: (visitor: Visitor) => Promise<void>,
): Promise<void> {
  await using browser = await chromium.launch(chromiumOptions());
  const page = await browser.newPage({ baseURL: origin, locale });
  const errors: string[] = [];
  const patient = expect.configure({ timeout: 60_000 });
  page.setDefaultTimeout(120_000);
  page.on('pageerror', (error) => errors.push(error.message));
  await walk({
    page,
    async sees(address, headings) {
      await patient(page.locator('h1, h2.live')).toHaveText([...headings]);
      await patient(page).toHaveURL(origin + address);
    },
  });
  deepEqual(errors, []);
}
