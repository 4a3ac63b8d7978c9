import type { Subscription } from 'rxjs';

const TEXT_NODE = 3;

/** Calls `show` with the text of a key, until the subscription ends. */
export type WatchKey = (key: string, show: (text: unknown) => void) => Subscription;

/** A text node that is being translated. */
interface Slot {
  /** What the template put there. */
  readonly content: string;
  /** What it holds now, unless the template has written to it since. */
  shown: string;
  subscription?: Subscription;
}

/** Keeps an element's own text nodes translated, and leaves its child elements alone. */
export class TextSlots {
  private readonly slots = new Map<Text, Slot>();

  constructor(
    private readonly host: Element,
    private readonly watchKey: WatchKey,
  ) {}

  textNodes(): Text[] {
    return Array.from(this.host.childNodes).filter((node) => node.nodeType === TEXT_NODE) as Text[];
  }

  /** Takes up the nodes that are new or were written to. With no key, each node's text is its key. */
  check(key?: string): void {
    for (const [node, slot] of this.slots) {
      if (node.parentNode === this.host && node.data === slot.shown) continue;
      slot.subscription?.unsubscribe();
      this.slots.delete(node);
    }
    for (const node of this.textNodes()) {
      const slot = this.slots.get(node) ?? { content: node.data, shown: node.data };
      this.slots.set(node, slot);
      slot.subscription ??= this.watch(node, slot, key);
    }
  }

  /** Stops following every node, so that the next check translates all of them anew. */
  release(): void {
    for (const slot of this.slots.values()) {
      slot.subscription?.unsubscribe();
      slot.subscription = undefined;
    }
  }

  private watch(node: Text, slot: Slot, givenKey?: string): Subscription | undefined {
    const key = givenKey ?? slot.content.trim();
    if (!key) return undefined;
    return this.watchKey(key, (value) => {
      const text = printText(value, key);
      // The white space around a key stays.
      slot.shown = givenKey ? text : slot.content.replace(key, () => text);
      if (node.data !== slot.shown) node.data = slot.shown;
    });
  }
}

/** What a directive shows for a result, which may be a subtree. */
export function printText(value: unknown, key: string): string {
  return typeof value === 'string' ? value : (JSON.stringify(value ?? undefined) ?? key);
}
