import { expect, test } from './test-support/test';
import { Visitor } from './test-support/visitor';

test.describe('in a German browser', () => {
  test.use({ locale: 'de-AT' });

  test('gives a URL its prefix, and keeps the query and the fragment', async ({
    page,
    visitor,
  }) => {
    await visitor.open('/orders?a=1#x');
    await expect(page).toHaveURL('/de/orders?a=1#x');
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
    await expect(page).toHaveURL('/ja/products');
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
  await expect(page).toHaveURL('/de/orders');
  await visitor.enter('products');
  await expect(page).toHaveURL('/de/products');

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
  await expect(page).toHaveURL('/de/mail/Lumen');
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
  const url = (language: string) => `https://stockroom.example/${language}/orders/1048`;
  expect(links).toEqual([
    ['', url('pl')],
    ...['en', 'de', 'de-CH', 'pl', 'ar', 'ja'].map((language) => [language, url(language)]),
    ['x-default', url('en')],
  ]);
});

test('has other tabs follow a switch', async ({ context, visitor }) => {
  const tab = await context.newPage();
  const other = new Visitor(tab);
  await other.open('/en/products');
  await visitor.open('/en/orders');

  await visitor.pick('ar');
  await other.seesHeading('على الرفوف');
  await expect(tab).toHaveURL('/ar/products');
  await other.pick('pl');
  await visitor.seesHeading('Ostatnie zamówienia');
  await other.seesHeading('Na półkach');
});

test('keeps two tabs in the languages of their URLs until one switches', async ({
  page,
  context,
  visitor,
}) => {
  await visitor.open('/en/orders');
  await visitor.pick('de');
  await visitor.seesHeading('Neueste Aufträge');

  const other = new Visitor(await context.newPage());
  await other.open('/ja/products');
  await other.enter('orders');
  await other.seesHeading('最近の注文');
  await expect(page).toHaveURL('/de/orders');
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
