import type { Use } from '../recording/recorder';

const TEXT_ATTRIBUTES = ['title', 'placeholder', 'alt', 'aria-label'];
const MAX_ANCESTORS = 3;

function plain(text: string | null): string {
  return (text ?? '')
    .replace(/<[^<>]*>/g, '')
    .replace(/\s+/g, ' ')
    .trim();
}

/**
 * The uses whose text an element shows, found by comparing text, so that the page needs no marks.
 * Rich text spreads one message over several elements, hence the look at the ancestors.
 */
export function usesOfElement(target: Element, uses: Iterable<Use>): Use[] {
  const candidates = [...uses]
    .reverse()
    .map((use) => ({ use, text: plain(use.text) }))
    .filter(({ text }) => text);

  let element: Element | null = target;
  for (let depth = 0; element && depth <= MAX_ANCESTORS; element = element.parentElement, depth++) {
    const own = [...element.childNodes]
      .filter((node) => node.nodeType === Node.TEXT_NODE)
      .map((node) => plain(node.textContent));
    const whole = [
      ...own,
      plain(element.textContent),
      ...TEXT_ATTRIBUTES.map((name) => plain(element?.getAttribute(name) ?? null)),
    ];
    const exact = candidates.filter(({ text }) => whole.includes(text));
    const found = exact.length
      ? exact
      : candidates.filter(({ text }) => own.some((part) => part.includes(text)));
    if (found.length) return found.map(({ use }) => use);
  }
  return [];
}
