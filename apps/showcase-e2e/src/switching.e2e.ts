import { address } from './test-support/address';
import { expect, PAGES, test } from './test-support/test';

test('shows no raw key and no mixed language through start, navigation and switch', async ({
  page,
  visitor,
  frames,
}) => {
  await visitor.open('/en');
  await visitor.pick('de');
  await visitor.seesHeading('Guten Morgen');
  await visitor.enter('orders');
  await visitor.seesHeading('Neueste Aufträge');
  await visitor.pick('ar');
  for (const { path, ar } of PAGES.filter(({ path }) => /^(\/\w+)?$/.test(path))) {
    await visitor.enter(path.slice(1));
    await visitor.seesHeading(ar);
  }
  await expect(page.locator('html')).toHaveAttribute('dir', 'rtl');
  await visitor.pick('ja');
  await visitor.seesHeading('ヘルプと利用規約');

  await expect(page).toHaveTitle(/ヘルプと利用規約/);
  await expect(page.locator('html')).toHaveAttribute('lang', 'ja');
  await expect(page.locator('html')).toHaveAttribute('dir', 'ltr');
  await expect.poll(() => frames.languages()).toEqual(['en', 'de', 'ar', 'ja']);
  expect(frames.rawKeys()).toEqual([]);
});

test('keeps the old language until the slowest scope has arrived', async ({
  page,
  visitor,
  frames,
}) => {
  await visitor.open('/en');
  const charts = await visitor.holdBack(/charts\/pl/);
  const root = page.waitForResponse(/i18n\/pl\./);
  await visitor.pick('pl');
  await Promise.all([root, charts.requested]);
  await expect(page.locator('app-language-picker .badge')).toHaveText('pl');
  await visitor.seesHeading('Good morning');

  charts.release();
  await visitor.seesHeading('Dzień dobry');
  await expect.poll(() => frames.languages()).toEqual(['en', 'pl']);
  expect(frames.rawKeys()).toEqual([]);
});

test('lets the last switch win over a slower one', async ({ page, visitor, frames }) => {
  await visitor.open('/en/products');
  const german = await visitor.holdBack(/i18n\/de\./);
  await visitor.pick('de');
  await german.requested;
  await visitor.pick('ja');
  await visitor.seesHeading('棚の商品');
  german.release();

  await visitor.enter('orders');
  await visitor.seesHeading('最近の注文');
  await expect(page).toHaveURL(address('ja', '/orders'));
  await expect.poll(() => frames.languages()).toEqual(['en', 'ja']);
});

for (const first of ['switch', 'navigation']) {
  test(`ends on the new route in the new language when a slow ${first} is overlapped`, async ({
    page,
    visitor,
    frames,
  }) => {
    await visitor.open('/en/status');
    await page.locator('main').getByRole('button', { name: 'Slow' }).click();
    const steps = [() => visitor.pick('pl'), () => visitor.enter('reports')];
    for (const step of first === 'switch' ? steps : steps.reverse()) await step();
    await expect(page.locator('nav a[href$=reports]')).toHaveAttribute('data-status', 'loading');

    await visitor.seesHeading('Raport kwartalny');
    await expect(page.getByRole('img', { name: 'Kalendarz dziennego przychodu' })).toBeVisible();
    await expect(page).toHaveURL('/pl/reports');
    await expect.poll(() => frames.languages()).toEqual(['en', 'pl']);
    expect(frames.rawKeys()).toEqual([]);
  });
}

test('keeps what the visitor typed and ticked over a switch', async ({ page, visitor }) => {
  await visitor.open('/en/orders?sort=new#top');
  await page.getByRole('searchbox').fill('ia');
  for (const box of await page.getByRole('checkbox').all()) await box.check();
  await visitor.pick('pl');

  await expect(page.getByText('Wybrano 2 zamówienia')).toBeVisible();
  await expect(page.getByRole('searchbox', { name: 'Szukaj klienta' })).toHaveValue('ia');
  await expect(page).toHaveURL('/pl/orders?sort=new#top');
});

test('asks before a switch while a note is unsent', async ({ page, visitor }) => {
  await visitor.open('/en/mail/Lumen');
  await page.getByRole('textbox').fill('See you soon');
  await visitor.pick('de');
  await page.getByRole('button', { name: 'Keep writing' }).click();
  await expect(page.getByRole('dialog')).toBeHidden();
  await expect(page).toHaveURL('/en/mail/Lumen');
  expect(visitor.dictionaries()).toEqual([]);

  await visitor.pick('de');
  await page.getByRole('button', { name: 'Switch anyway' }).click();
  await visitor.seesHeading('Nachricht an Lumen');
  await expect(page.getByRole('textbox')).toHaveValue('See you soon');
});

test('fills the gaps of de-CH from de', async ({ page, visitor }) => {
  await visitor.open('/en');
  await visitor.pick('de-CH');
  await visitor.seesHeading('Grüezi');
  await expect(page.getByText('Umsatz dieser Woche')).toBeVisible();
  await expect(page.getByText('Zeit zum Nachbestellen')).toContainText('Hohe Vase und Milchkrug');
});
