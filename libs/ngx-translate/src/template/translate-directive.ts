import { type AfterViewChecked, Directive, ElementRef, inject, Input } from '@angular/core';
import { equals } from '../trees/equals';
import type { InterpolationParameters, Translation } from '../trees/translation';
import { injectWatchText } from './live-text';
import { TextSlots } from './text-slots';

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
  private readonly slots = new TextSlots(this.host, (key, show) =>
    this.watchText(key, this.givenParams, show),
  );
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
    if (this.added && this.slots.textNodes().length > 1) this.added.remove();
    this.added = null;
    if (this.isStale) this.slots.release();
    this.isStale = false;
    this.slots.check(this.givenKey);
  }
}
