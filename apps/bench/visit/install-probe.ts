/** The visitor's language, and the texts that have to be on screen, in the order of the document. */
export interface Expected {
  readonly language: string;
  readonly texts: readonly string[];
  readonly textsAfterSwitch: readonly string[];
}

interface Probe {
  /** The ms from the start of the navigation to the frame with the right text. */
  readonly rightText: Promise<number>;
  /** Clicks the switch button, and gives the ms to the frame with the right text. */
  switchLanguage(): Promise<number>;
}

declare global {
  var probe: Probe;
}

/** Runs in the page before any of its scripts, so it can use nothing else of this file. */
export function installProbe({ language, texts, textsAfterSwitch }: Expected): void {
  const patienceMs = 30_000;
  // The compiler collapses the white space of the floor's text.
  const collapse = (text: string): string => text.replace(/\s+/g, ' ').trim();

  function firstFault(expected: readonly string[]): string | undefined {
    const elements = document.querySelectorAll('button, a, p');
    if (elements.length !== expected.length) {
      return `it has ${elements.length} texts, not ${expected.length}`;
    }
    for (const [i, text] of expected.entries()) {
      const shown = elements[i]?.textContent ?? '';
      if (shown !== text && collapse(shown) !== collapse(text)) {
        return `it shows "${shown}" for "${text}"`;
      }
    }
    return undefined;
  }

  function frameWith(expected: readonly string[]): Promise<number> {
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => {
        reject(new Error(`The page's text never was right: ${firstFault(expected)}.`));
      }, patienceMs);
      const observer = new MutationObserver(() => {
        if (firstFault(expected)) return;
        observer.disconnect();
        clearTimeout(timer);
        requestAnimationFrame(() => resolve(performance.now()));
      });
      observer.observe(document, { subtree: true, childList: true, characterData: true });
    });
  }

  localStorage.setItem('lang', language);
  globalThis.probe = {
    rightText: frameWith(texts),
    async switchLanguage() {
      const fault = firstFault(texts);
      if (fault) throw new Error(`The page's text did not stay right: ${fault}.`);
      const frame = frameWith(textsAfterSwitch);
      const start = performance.now();
      document.querySelector('button')?.click();
      return (await frame) - start;
    },
  };
}
