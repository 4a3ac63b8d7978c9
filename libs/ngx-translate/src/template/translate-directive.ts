import { type AfterViewChecked, Directive, ElementRef, inject, Input } from '@angular/core';
import type { Subscription } from 'rxjs';
import { equals } from '../trees/equals';
import type { InterpolationParameters, Translation } from '../trees/translation';
import { injectWatchText } from './live-text';

const TEXT_NODE = 3;

/** A text node that is being translated. */
interface Slot {
  /** What the template put there. */
  readonly content: string;
  /** What it holds now, unless the template has written to it since. */
  shown: string;
  subscription?: Subscription;
}

/**
 * ngx-translate's directive. It translates the element's own text nodes and leaves its child
 * elements alone. With no key given, each text node is a key.
 *
 * @example
 * <h1 translate="shop.title"></h1>
 * <p translate [translateParams]="{ count: 3 }">shop.items</p>
 */
@Directive({ selector: '[translate],[ngx-translate],[ngxTranslate]' })
export class TranslateDirective implements AfterViewChecked {
  private readonly host = inject<ElementRef<Element>>(ElementRef).nativeElement;
  private readonly watchText = injectWatchText();
  private readonly slots = new Map<Text, Slot>();
  private givenKey?: string;
  private givenParams?: InterpolationParameters;
  private isStale = false;
  /** The text node made for the key, until it is known whether the template brings one. */
  private added: ChildNode | null = null;

  // Setters and not signal inputs: subclasses and tests assign to them.
  @Input() set translate(key: string) {
    if (!key) return;
    this.givenKey = key;
    this.isStale = true;
    // A static key is set before the children exist, so its text ends up in front of them.
    if (this.host.firstChild) return;
    this.host.textContent = key;
    this.added = this.host.firstChild;
  }

  /** The key, under a name that is not also an HTML attribute. */
  @Input() set ngxTranslate(key: string) {
    this.translate = key;
  }

  @Input() set translateParams(params: Translation) {
    this.isStale ||= !equals(params, this.givenParams);
    this.givenParams = params;
  }

  ngAfterViewChecked(): void {
    const { host, slots, isStale } = this;
    this.isStale = false;
    if (this.added && this.textNodes().length > 1) this.added.remove();
    this.added = null;
    for (const [node, slot] of slots) {
      if (node.parentNode === host && node.data === slot.shown) continue;
      slot.subscription?.unsubscribe();
      slots.delete(node);
    }
    for (const node of this.textNodes()) if (isStale || !slots.has(node)) this.watch(node);
  }

  private textNodes(): Text[] {
    return Array.from(this.host.childNodes).filter((node) => node.nodeType === TEXT_NODE) as Text[];
  }

  private watch(node: Text): void {
    const slot = this.slots.get(node) ?? { content: node.data, shown: node.data };
    this.slots.set(node, slot);
    slot.subscription?.unsubscribe();
    const { givenKey } = this;
    const key = givenKey ?? slot.content.trim();
    if (!key) return;

    slot.subscription = this.watchText(key, this.givenParams, (value) => {
      const text = typeof value === 'string' ? value : JSON.stringify(value ?? undefined);
      // The white space around a key stays.
      slot.shown = givenKey ? (text ?? key) : slot.content.replace(key, () => text ?? key);
      if (node.data !== slot.shown) node.data = slot.shown;
    });
  }
}
