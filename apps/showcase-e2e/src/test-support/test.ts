import { test as base, expect } from '@playwright/test';
import { Frames } from './frames';
import { Visitor } from './visitor';

export { expect };

/** Each page's path, and its heading in English and in Arabic. */
export const PAGES = [
  { path: '', en: 'Good morning', ar: 'صباح الخير' },
  { path: '/orders', en: 'Recent orders', ar: 'أحدث الطلبات' },
  { path: '/orders/1047', en: 'Order 1047', ar: 'الطلب 1047' },
  { path: '/mail/Lumen', en: 'Message to Lumen', ar: 'رسالة إلى Lumen' },
  { path: '/products', en: 'On the shelves', ar: 'على الرفوف' },
  { path: '/reports', en: 'Quarterly report', ar: 'التقرير الفصلي' },
  { path: '/status', en: 'Connection and loading', ar: 'الاتصال والتحميل' },
  { path: '/help', en: 'Help and terms', ar: 'المساعدة والشروط' },
];

interface Fixtures {
  visitor: Visitor;
  frames: Frames;
  /** Lets the console say something. All else there, a breach of the CSP too, fails the test. */
  tolerate: (message: RegExp) => void;
}

export const test = base.extend<Fixtures>({
  tolerate: async ({ context }, use) => {
    const messages: string[] = [];
    const tolerated: RegExp[] = [];
    context.on('console', (message) => messages.push(message.text()));
    context.on('weberror', (error) => messages.push(`Uncaught ${error.error()}`));
    await use((message) => tolerated.push(message));
    expect(messages.filter((text) => !tolerated.some((each) => each.test(text)))).toEqual([]);
  },
  // Asking for `tolerate` is what puts the console of every visit under watch.
  visitor: async ({ page, tolerate }, use) => {
    void tolerate;
    await use(new Visitor(page));
  },
  frames: async ({ page }, use) => use(await Frames.record(page)),
});
