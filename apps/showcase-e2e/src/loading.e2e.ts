import { expect, test } from './test-support/test';

test("requests a route's dictionary when the route is entered, and once", async ({ visitor }) => {
  await visitor.open('/de/status');
  expect(visitor.dictionaries()).toEqual([]);

  for (let visit = 0; visit < 2; visit++) {
    await visitor.enter('products');
    await visitor.seesHeading('Im Regal');
    await visitor.enter('status');
    await visitor.seesHeading('Verbindung und Laden');
  }
  // English is the fallback.
  expect(visitor.dictionaries()).toEqual(['products/de', 'products/en']);

  await visitor.pick('pl');
  await visitor.seesHeading('Łączność i wczytywanie');
  expect(visitor.dictionaries()).toEqual(['pl', 'products/de', 'products/en', 'status/pl']);
});

for (const { section, chunk, heading } of [
  { section: 'products', chunk: /shelves-.*\.js/, heading: 'On the shelves' },
  { section: 'orders', chunk: /orders\.routes-.*\.js/, heading: 'Recent orders' },
]) {
  test(`requests the dictionary of /${section} alongside its code`, async ({ visitor }) => {
    await visitor.open('/en/status');
    const held = [await visitor.holdBack(chunk), await visitor.holdBack(/\/i18n\/\w+\//)];
    await visitor.enter(section);

    // Neither has answered, so neither request waited for the other.
    await Promise.all(held.map(({ requested }) => requested));
    for (const { release } of held) release();
    await visitor.seesHeading(heading);
  });
}

test("shows each route's status as it loads", async ({ page, visitor }) => {
  await visitor.open('/en/status');
  const status = page.getByRole('listitem').filter({ hasText: '/products' });
  await expect(status).toContainText('Not requested');

  const { release } = await visitor.holdBack(/i18n\/products/);
  await visitor.enter('products');
  await expect(status).toContainText('Loading');
  release();
  await visitor.seesHeading('On the shelves');
  await visitor.enter('status');
  await expect(status).toContainText('Loaded');
});

test('stays in the old language when the network fails, and switches on a retry', async ({
  page,
  visitor,
  frames,
  tolerate,
}) => {
  tolerate(/Could not load .* for "de": .* status 503/);
  await visitor.open('/en/products');
  await page.getByRole('button', { name: 'Failing' }).click();
  await visitor.pick('de');
  await expect(page.getByRole('alert')).toContainText(
    'could not be loaded. The page stays as it is',
  );
  await expect(page).toHaveURL('/en/products');

  await page.getByRole('button', { name: 'Normal' }).click();
  await page.getByRole('button', { name: 'Try again' }).click();
  await visitor.seesHeading('Im Regal');
  await expect(page.getByRole('alert')).toBeHidden();
  await expect.poll(() => frames.languages()).toEqual(['en', 'de']);
  expect(frames.rawKeys()).toEqual([]);
});

test('enters a route in English while the network fails, and mends it after', async ({
  page,
  visitor,
  frames,
  tolerate,
}) => {
  tolerate(/Could not load "orders" for "pl": .* status 503/);
  await visitor.open('/pl/products');
  await page.getByRole('button', { name: 'Awaria' }).click();
  await visitor.enter('orders');
  await visitor.seesHeading('Recent orders');
  await expect(page.getByRole('alert')).toContainText('Nie udało się wczytać');

  await page.getByRole('button', { name: 'Dobra' }).click();
  await visitor.seesHeading('Ostatnie zamówienia');
  expect(frames.rawKeys()).toEqual([]);
});

test('falls back for a scope that is answered with a page, until it is fetched again', async ({
  page,
  visitor,
  frames,
  tolerate,
}) => {
  tolerate(/Could not load "products" for "de": i18n\/products\/de\.\w+\.json .* HTML page/);
  await visitor.open('/de/status');
  await page.route(/products\/de/, (route) => route.fulfill({ body: '<!doctype html>' }));
  await visitor.enter('products');
  await visitor.seesHeading('On the shelves');
  await expect(visitor.link('products')).toHaveAttribute('data-status', 'error');

  await page.unrouteAll();
  await page.getByRole('button', { name: 'Erneut versuchen' }).click();
  await visitor.seesHeading('Im Regal');
  await expect.poll(() => frames.languages()).toEqual(['de', 'de+en', 'de']);
});

test('shows a stored language with no network', async ({ page, visitor, tolerate }) => {
  tolerate(/ERR_INTERNET_DISCONNECTED/);
  await visitor.open('/en');
  await visitor.pick('pl');
  await visitor.seesHeading('Dzień dobry');

  await visitor.open('/en');
  await page.context().setOffline(true);
  await visitor.pick('pl');
  await visitor.seesHeading('Dzień dobry');
  await expect(page.getByText('Kurier przyjedzie w południe.')).toBeVisible();
  await expect(page.getByRole('alert')).toBeHidden();
});

test('is sent the notices once, and then told that they are up to date', async ({
  page,
  visitor,
}) => {
  for (const isUpToDate of [false, true]) {
    await visitor.open('/en/status');
    const response = page.waitForResponse(/api\/notices/);
    await visitor.enter('');
    expect((await (await response).json()).data.isUpToDate).toBe(isUpToDate);
    await expect(page.getByText('The courier comes at noon.')).toBeVisible();
  }
});

test("drops one shop's wording from the page and from storage for another's", async ({
  page,
  visitor,
  frames,
}) => {
  const stored = () => page.evaluate(() => JSON.stringify(localStorage));
  await visitor.open('/en');
  await page.getByRole('combobox').selectOption('trade');
  await expect(page.getByText('New stockists')).toBeVisible();
  await expect(page.getByText('Average basket')).toBeVisible();
  expect(await stored()).toContain('New stockists');

  expect(await (await visitor.open('/en')).text()).toContain('New stockists');
  await expect(page.getByRole('combobox')).toHaveValue('trade');
  await page.getByRole('combobox').selectOption('retail');
  await expect(page.getByText('New customers')).toBeVisible();
  expect(await stored()).not.toContain('New stockists');
  expect(frames.rawKeys()).toEqual([]);
});

test('loads the help from its files when its chunk is gone', async ({
  page,
  visitor,
  tolerate,
}) => {
  tolerate(/status of 404/);
  await visitor.open('/en/status');
  await page.route(/\/en-.*\.js$/, (route) => route.fulfill({ status: 404 }));
  await visitor.enter('help');
  await visitor.seesHeading('Help and terms');
  expect(visitor.dictionaries()).toEqual(['help/en']);
});
