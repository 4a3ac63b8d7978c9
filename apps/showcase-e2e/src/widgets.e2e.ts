import type { Page } from '@playwright/test';
import { expect, test } from './test-support/test';
import type { Visitor } from './test-support/visitor';

const chart = (page: Page, name: string) => page.getByRole('img', { name });
const press = (page: Page, name: string) => page.getByRole('button', { name }).click();
const fetchedCharts = ({ requests }: Visitor) =>
  requests.flatMap((path) => /^\/(\w+)-chart-/.exec(path)?.[1] ?? []);

test('renders the winner on the server, and fetches the code of no other', async ({
  page,
  visitor,
}) => {
  const html = await (await visitor.open('/de')).text();
  expect(html).toContain('aria-label="Balkendiagramm des Tagesumsatzes"');
  await expect(chart(page, 'Balkendiagramm')).toHaveCount(1);
  expect(fetchedCharts(visitor)).toEqual(['bar']);
});

test('gives the same data to the widget with the best score', async ({ page, visitor }) => {
  await visitor.open('/en');
  await press(page, '3 days');
  await expect(page.getByRole('row')).toHaveCount(4);
  await press(page, '90 days');
  await expect(chart(page, 'Line chart')).toBeVisible();
  await expect(page.getByRole('button', { name: 'Calendar' })).toBeHidden();

  await visitor.enter('reports');
  await expect(chart(page, 'Calendar')).toBeVisible();
  expect(fetchedCharts(visitor)).toEqual(['bar', 'line', 'calendar']);
});

test('follows the width, and lets the visitor pick another view', async ({ page, visitor }) => {
  await visitor.open('/en');
  await press(page, '30 days');
  await expect(page.locator('.bars > *')).toHaveCount(30);
  await page.setViewportSize({ width: 390, height: 844 });
  await expect(chart(page, 'Line chart')).toBeVisible();

  await press(page, 'Table');
  await expect(page.getByRole('row')).toHaveCount(31);
  await press(page, 'Best fit');
  await expect(chart(page, 'Line chart')).toBeVisible();
});

test("hears a widget's output", async ({ page, visitor }) => {
  await visitor.open('/en');
  await page.locator('.bars > *').last().hover();
  await expect(page.getByText(/€[\d,.]+.? on .?October 16/)).toBeVisible();
});

test('shows a placeholder until a lazy widget is there with its text', async ({
  page,
  visitor,
  frames,
}) => {
  await visitor.open('/pl/status');
  const { release } = await visitor.holdBack(/i18n\/charts\/pl/);
  const code = page.waitForResponse(/bar-chart-/);
  await visitor.enter('');
  await code;
  await expect(page.getByText('Rysowanie wykresu…')).toBeVisible();

  release();
  await expect(page.getByText('Cel dzienny')).toBeVisible();
  expect(frames.languages()).toEqual(['pl']);
  expect(frames.rawKeys()).toEqual([]);
});

test("replaces the server's widget by the next best when its code fails", async ({
  page,
  visitor,
  tolerate,
}) => {
  tolerate(/ERR_FAILED|The widget bars failed to load/);
  await page.route(/bar-chart-/, (route) => route.abort());
  await visitor.open('/en');
  await expect(chart(page, 'Line chart')).toBeVisible();
  await expect(chart(page, 'Bar chart')).toHaveCount(0);
});
