import AxeBuilder from '@axe-core/playwright';
import { expect, test } from '@playwright/test';

test('the devtools open by keyboard, leave the page as it is, and edit its text', async ({
  page,
}, info) => {
  await page.goto('/en');
  const heading = page.getByRole('heading', { level: 1 });
  const panel = page.getByRole('complementary', { name: 'i18n devtools' });
  await expect(panel.getByRole('button', { name: 'i18n' })).toBeVisible({ timeout: 60_000 });
  const look = () =>
    heading.evaluate((element) =>
      JSON.stringify([
        element.getBoundingClientRect(),
        getComputedStyle(element).font,
        getComputedStyle(element).color,
      ]),
    );
  const before = await look();

  await page.keyboard.press('Alt+Shift+I');
  await expect(panel.getByRole('heading', { name: 'i18n devtools' })).toBeFocused();
  expect(await look()).toBe(before);
  await expect(panel.getByRole('table', { name: 'Routes' })).toContainText('en loaded');
  await expect(panel.getByText(/It has the highest score/)).toBeVisible();

  // By keyboard alone: fold a part away, start pointing, and pick the link that has the focus.
  await panel.getByText('Loading', { exact: true }).press('Enter');
  await panel.getByRole('button', { name: 'Point at text' }).press('Enter');
  await expect(panel.getByRole('button', { pressed: true })).toBeVisible();
  await page.getByRole('link', { name: 'Reports' }).press('Enter');
  await panel.getByLabel(/nav\.reports/).fill('Figures');
  await expect(page.getByRole('link', { name: 'Figures' })).toBeVisible();
  await expect(panel.getByLabel('edits as JSON')).toHaveValue(/"nav\.reports": "Figures"/);
  await expect(page).toHaveURL('/en');

  await page.screenshot({ path: info.outputPath('devtools.png') });
  const { violations } = await new AxeBuilder({ page }).include('ngx-i18n-devtools').analyze();
  expect(violations).toEqual([]);

  await page.keyboard.press('Escape');
  await expect(panel.getByRole('button', { name: 'i18n' })).toBeFocused();
});
