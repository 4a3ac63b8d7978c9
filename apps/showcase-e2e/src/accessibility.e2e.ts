import { AxeBuilder } from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { expect, PAGES, test } from './test-support/test';

async function violations(page: Page) {
  // The default mode opens a second page for each run, to gather frames that the showcase lacks.
  const results = await new AxeBuilder({ page }).setLegacyMode().analyze();
  return results.violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

for (const [language, width] of [
  ['en', 1280],
  ['ar', 360],
] as const) {
  test.describe(`in ${language}, ${width} pixels wide`, () => {
    test.use({ viewport: { width, height: 800 } });

    test('each page passes axe and fits the window', async ({ page, visitor, tolerate }) => {
      tolerate(/status of 404/);
      const notFound = { path: '/nope', en: 'Page not found', ar: 'الصفحة غير موجودة' };
      for (const each of [...PAGES, notFound]) {
        await visitor.open(`/${language}${each.path}`);
        await visitor.seesHeading(each[language]);
        expect.soft(await violations(page), each.path).toEqual([]);
        expect
          .soft(await page.evaluate(() => document.documentElement.scrollWidth), each.path)
          .toBe(width);
      }
    });

    test('the table, the open picker and the dialog pass axe', async ({ page, visitor }) => {
      await visitor.open(`/${language}`);
      await page.locator('.views button').last().click();
      await expect(page.getByRole('table')).toBeVisible();
      await page.locator('[popovertarget]').click();
      expect(await violations(page)).toEqual([]);

      await visitor.open(`/${language}/mail/Lumen`);
      await page.getByRole('textbox').fill('…');
      await visitor.pick('de');
      await expect(page.getByRole('dialog')).toBeVisible();
      expect(await violations(page)).toEqual([]);
    });
  });
}
