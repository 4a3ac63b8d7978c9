import { address } from './test-support/address';
import { expect, test } from './test-support/test';
import { Visitor } from './test-support/visitor';

test.describe('in a German browser', () => {
  test.use({ locale: 'de-AT' });

  test('gives a URL its prefix, and keeps the query and the fragment', async ({
    page,
    visitor,
  }) => {
    await visitor.open('/orders?a=1#x');
    await expect(page).toHaveURL('/de/auftraege?a=1#x');
    await visitor.seesHeading('Neueste Aufträge');
  });

  test('leads an unknown URL to the translated 404 page', async ({ page, visitor, tolerate }) => {
    tolerate(/status of 404/);
    expect((await visitor.open('/nope')).status()).toBe(404);
    await expect(page).toHaveURL('/de/nope');
    await visitor.seesHeading('Seite nicht gefunden');
  });

  test('remembers a choice over the language of the browser', async ({ page, visitor }) => {
    await visitor.open('/orders');
    await visitor.pick('ja');
    await visitor.seesHeading('最近の注文');
    await visitor.open('/products');
    await expect(page).toHaveURL(address('ja', '/products'));
    await page.reload();
    await visitor.seesHeading('棚の商品');
  });
});

test('restores the language and the page on Back and Forward', async ({
  page,
  visitor,
  frames,
}) => {
  await visitor.open('/en/orders');
  await visitor.pick('de');
  await expect(page).toHaveURL('/de/auftraege');
  await visitor.enter('products');
  await expect(page).toHaveURL('/de/produkte');

  await page.goBack();
  await visitor.seesHeading('Neueste Aufträge');
  await page.goBack();
  await visitor.seesHeading('Recent orders');
  await expect(page).toHaveURL('/en/orders');
  await page.goForward();
  await visitor.seesHeading('Neueste Aufträge');
  await page.evaluate(() => history.forward());
  await visitor.seesHeading('Im Regal');
  await page.evaluate(() => history.go(-2));
  await visitor.seesHeading('Recent orders');
  await expect(page).toHaveURL('/en/orders');
  await expect.poll(() => frames.languages()).toEqual(['en', 'de', 'en', 'de', 'en']);
});

test('puts the URL back when Back to another language is vetoed', async ({ page, visitor }) => {
  await visitor.open('/en/mail/Lumen');
  await visitor.pick('de');
  await visitor.seesHeading('Nachricht an Lumen');
  await page.getByRole('textbox').fill('Bis bald');
  await page.goBack();
  await page.getByRole('button', { name: 'Weiterschreiben' }).click();
  await expect(page).toHaveURL('/de/nachricht-an/Lumen');
  await visitor.seesHeading('Nachricht an Lumen');
});

test('keeps links, hreflang and the canonical link up with a switch', async ({ page, visitor }) => {
  await visitor.open('/en/orders?utm=1');
  await visitor.pick('pl');
  await expect(page.getByRole('link', { name: 'Café Lumen' })).toHaveAttribute(
    'href',
    '/pl/orders/1048',
  );
  await page.getByRole('link', { name: 'Café Lumen' }).click();
  await visitor.seesHeading('Zamówienie 1048');

  const links = await page
    .locator('link[rel=canonical], link[rel=alternate]')
    .evaluateAll((all: HTMLLinkElement[]) => all.map((link) => [link.hreflang, link.href]));
  const url = (language: string) => `https://stockroom.example${address(language, '/orders/1048')}`;
  expect(links).toEqual([
    ['', url('pl')],
    ...['en', 'de', 'de-CH', 'pl', 'ar', 'ja'].map((language) => [language, url(language)]),
    ['x-default', url('en')],
  ]);
});

test('keeps each tab in the language of its URL, whatever another one chooses', async ({
  page,
  context,
  visitor,
}) => {
  await visitor.open('/en/orders');
  const tab = await context.newPage();
  const other = new Visitor(tab);
  await other.open('/ja/products');
  await other.pick('pl');
  await other.seesHeading('Na półkach');

  await expect.poll(() => page.evaluate(() => localStorage['lang'])).toBe('pl');
  await visitor.enter('products');
  await visitor.seesHeading('On the shelves');
  await expect(page).toHaveURL('/en/products');
});

test('offers each language as a link to this very page', async ({ page, context, visitor }) => {
  await visitor.open('/en/orders?sort=new');
  await page.getByRole('link', { name: 'Café Lumen' }).click();
  await page.locator('[popovertarget=languages]').click();
  const opened = context.waitForEvent('page');
  await page.getByRole('link', { name: '日本語' }).click({ modifiers: ['ControlOrMeta'] });
  await expect(await opened).toHaveURL(address('ja', '/orders/1048'));
  await expect(page).toHaveURL('/en/orders/1048');
});

test("keeps the language when a cookie that is not the language's changes", async ({
  page,
  visitor,
}) => {
  await visitor.open('/ja');
  await page.getByRole('combobox').selectOption('trade');
  await expect(page.getByText('新規の取扱店')).toBeVisible();
  await visitor.enter('orders');
  await visitor.seesHeading('最近の注文');
});
