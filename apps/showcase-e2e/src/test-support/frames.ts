import type { Page } from '@playwright/test';
import { languagesOf, rawKeysOf } from './showcase-text';

/** Every state of the page's text that a `MutationObserver` saw, from the first byte of HTML on. */
export class Frames {
  private readonly seen: string[][] = [];

  static async record(page: Page) {
    const frames = new Frames();
    await page.exposeFunction('recordFrame', (texts: string[]) => frames.seen.push(texts));
    await page.addInitScript(observe);
    return frames;
  }

  rawKeys() {
    return [...new Set(this.seen.flatMap(rawKeysOf))];
  }

  /** What was shown, in order and without repeats: `['en', 'de']`, or `'de+en'` for a mixed frame. */
  languages() {
    const shown = this.seen.map((texts) => languagesOf(texts).join('+')).filter(Boolean);
    return shown.filter((languages, index) => languages !== shown[index - 1]);
  }
}

/** Runs in the page. */
function observe() {
  const { recordFrame } = window as unknown as { recordFrame(texts: string[]): void };
  let last = '';
  new MutationObserver(() => {
    const texts = [document.title];
    const walker = document.createTreeWalker(document.querySelector('app-root') ?? new Text());
    for (let node = walker.nextNode(); node; node = walker.nextNode()) {
      const text =
        node instanceof Element ? node.ariaLabel : node instanceof Text && node.data.trim();
      if (text) texts.push(text);
    }
    if (last !== (last = texts.join('\n'))) recordFrame(texts);
  }).observe(document, {
    subtree: true,
    childList: true,
    characterData: true,
    attributeFilter: ['aria-label'],
  });
}
