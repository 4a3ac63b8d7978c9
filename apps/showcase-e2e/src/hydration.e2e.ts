import { expect, PAGES, test } from './test-support/test';

test('takes over each page as the server sent it, and fetches no text until it is idle', async ({
  page,
  visitor,
}) => {
  for (const url of [...PAGES.map(({ path }) => `/de${path}`), '/ar', '/ar/help', '/de-CH/help']) {
    const script = await visitor.holdBack(/\/main-.*\.js/);
    await page.goto(url, { waitUntil: 'commit' });
    await page.waitForFunction(() => document.readyState !== 'loading');

    // From here on, whatever differs from the server's page for even a moment is noted.
    const changes = await page.evaluateHandle(() => {
      const root = document.querySelector('app-root')!;
      const text = () => document.title + root.textContent;
      const [served, noted] = [text(), [] as string[]];
      new MutationObserver((records) => {
        if (text() !== served) noted.push(text());
        for (const node of records.flatMap(({ removedNodes }) => Array.from(removedNodes))) {
          // Binding `innerHTML` writes it anew.
          if (node instanceof Element && !node.matches('em, strong')) noted.push(node.outerHTML);
        }
      }).observe(root, { subtree: true, childList: true, characterData: true });
      return noted;
    });
    script.release();
    await visitor.hydrated();

    // The page works, and the clean-up that follows hydration has had its turn.
    await page.locator('aside .segmented button').nth(1).click();
    await expect(page.locator('aside .segmented button').nth(1)).toHaveAttribute(
      'aria-pressed',
      'true',
    );
    expect(await changes.jsonValue(), url).toEqual([]);
    expect(
      visitor.requests.filter(
        (path) => /^\/(i18n|api)\/|^\/en-/.test(path) && !path.includes('.rest.'),
      ),
      url,
    ).toEqual([]);
  }
});

test('switches the language of a prerendered page, and of a block that has not hydrated', async ({
  page,
  visitor,
  frames,
}) => {
  await visitor.open('/ja/help');
  await expect(page.locator('#questions')).toHaveAttribute('ngb');
  await visitor.pick('pl');
  await expect(page.locator('#questions h2')).toHaveText(/pytania/);
  await expect(page.getByRole('listitem').filter({ hasText: 'przelicz półki' })).toBeVisible();
  await expect(page).toHaveURL('/pl/help');
  await expect.poll(() => frames.languages()).toEqual(['ja', 'pl']);
});
