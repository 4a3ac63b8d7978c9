import { plain } from './test-support/showcase-text';
import { expect, test } from './test-support/test';

for (const name of [
  '<img src=x onerror=alert(1)>',
  '</script></title><link>x</link><b>{customer}',
]) {
  test(`shows the param ${name} as text in every way, on both sides`, async ({ page, visitor }) => {
    const text = async (selector: string) => plain(await page.locator(selector).textContent());
    const url = `/en/mail/${encodeURIComponent(name).replace('(', '%28').replace(')', '%29')}`;
    await visitor.open(url);
    await expect(page.locator('main img, main script, hgroup b *')).toHaveCount(0);
    expect(await text('hgroup b')).toBe(name);

    await visitor.pick('de');
    await visitor.seesHeading(`Nachricht an ${name}`);
    await page.getByRole('button', { name: 'Senden' }).click();
    await expect(page.locator('output')).not.toBeEmpty();
    expect({
      directive: await text('[translate="mail.greeting"]'),
      signal: await text('.letter h2'),
      t: await text('label'),
      instant: await text('output'),
      richText: await text('hgroup b'),
      translateHtml: await text('.letter strong'),
      title: plain(await page.title()),
    }).toEqual({
      directive: `Hallo ${name},`,
      signal: `Ihr Paket ist fertig, ${name}`,
      t: `Ihre Notiz für ${name}`,
      instant: `In einem echten Geschäft wäre das jetzt unterwegs zu ${name}.`,
      richText: name,
      translateHtml: name,
      title: `Nachricht an ${name} · Stockroom`,
    });
    await expect(page.locator('main img, main script, hgroup b *')).toHaveCount(0);
    expect(visitor.requests).not.toContain('/x');
  });
}

test('keeps </script> in a message as text, in the page and in the hand-over', async ({
  page,
  visitor,
}) => {
  await visitor.open('/en/help');
  await expect(page.getByText('Paste <script src="/buy.js"></script> where')).toBeVisible();
  expect(visitor.requests.filter((path) => /buy\.js|^\/en-/.test(path))).toEqual([]);
});

test('puts a working routerLink around translated words', async ({ page, visitor }) => {
  await visitor.open('/pl');
  await page.locator('main').getByRole('link', { name: '3 zamówienia' }).click();
  await visitor.seesHeading('Ostatnie zamówienia');
  await page.getByRole('link', { name: 'regulamin' }).click();
  await expect(page).toHaveURL('/pl/help#terms');
  await visitor.seesHeading('Pomoc i regulamin');
  expect(visitor.requests.filter((path) => /^\/pl(\/|$)/.test(path))).toEqual(['/pl']);
});

test('goes through the plural forms of Arabic as a count changes', async ({ page, visitor }) => {
  await visitor.open('/ar/products');
  const vase = page.getByRole('listitem').filter({ hasText: 'مزهرية طويلة' });
  await vase.getByRole('button', { name: 'إنقاص' }).click();
  for (const form of ['نفدت الكمية', 'بقيت قطعة واحدة', 'بقيت قطعتان', /بقيت [3٣] قطع$/]) {
    await expect(vase.getByRole('status')).toHaveText(form);
    await vase.getByRole('button', { name: 'زيادة' }).click();
  }
});

test("has Angular's pipes and the message formats follow a switch", async ({ page, visitor }) => {
  const main = async () => plain(await page.locator('main').innerText()).replace(/\s+/g, ' ');
  await visitor.open('/en/orders/1044');
  // 40 mugs at €24 and 340 g, and 20 bowls at €29.50 and 520 g.
  expect(await main()).toMatch(/24 kg\. State: Shipped\..*October 14, 2026.*19%.*€1,550\.00/);
  await visitor.pick('de');
  await visitor.seesHeading('Auftrag 1044');
  expect(await main()).toMatch(/24 kg\. Stand: Versandt\..*14\. Oktober 2026.*19 %.*1\.550,00 €/);
});

test('makes a missing key stand out', async ({ page, visitor, frames }) => {
  await visitor.open('/de/status');
  await expect(page.locator('output')).toHaveText('Aufträge');
  await page.getByRole('textbox').fill('nav.ordres');
  await expect.poll(() => frames.rawKeys()).toEqual(['⚠️⟦nav.ordres⟧']);
});
