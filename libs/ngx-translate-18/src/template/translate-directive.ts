import {
  type AfterViewChecked,
  DestroyRef,
  Directive,
  effect,
  ElementRef,
  inject,
  Injector,
  Input,
  type Signal,
  signal,
  untracked,
} from '@angular/core';
import {
  equals,
  internalPrintText,
  InternalTextSlots,
  type InterpolationParameters,
} from 'ngx-i18n-store/ngx-translate';
import { Subscription } from 'rxjs';
import { TranslateService } from '../service/translate-service';
import { injectLocalText } from './local-text';

/**
 * The directive of ngx-translate 18. The text of a key replaces all of the element's content. With
 * no key given, each text node is a key.
 *
 * @example
 * <h1 translate="shop.title"></h1>
 */
@Directive({ selector: '[translate],[ngx-translate],[ngxTranslate]' })
export class TranslateDirective implements AfterViewChecked {
  readonly #service = inject(TranslateService);
  readonly #host = inject<ElementRef<Element>>(ElementRef).nativeElement;
  readonly #ownInjector = inject(Injector);
  readonly #localText = injectLocalText();
  readonly #givenKey = signal('');
  readonly #givenParams = signal<InterpolationParameters | undefined>(undefined, {
    equal: equals,
  });
  #keyText?: Signal<unknown>;
  #slots?: InternalTextSlots;

  constructor() {
    const subscription = this.#service.onTranslationRefresh.subscribe(() => this.#refresh());
    inject(DestroyRef).onDestroy(() => subscription.unsubscribe());
  }

  // Setters and not signal inputs: subclasses and tests assign to them.
  @Input() set translate(key: string) {
    if (!key) return;
    this.#givenKey.set(key);
    if (this.#keyText) return;
    this.#keyText = this.#service.translate(this.#givenKey, this.#givenParams);
    untracked(() => effect(() => this.#showKey(), { injector: this.#ownInjector }));
  }

  /** The key, under a name that is not also an HTML attribute. */
  @Input() set ngxTranslate(key: string) {
    this.translate = key;
  }

  @Input() set translateParams(params: InterpolationParameters) {
    if (!equals(params, untracked(this.#givenParams))) this.#slots?.release();
    this.#givenParams.set(params);
  }

  ngAfterViewChecked(): void {
    if (this.#keyText) return;
    this.#slots ??= new InternalTextSlots(this.#host, (key, show) => {
      const params = this.#givenParams();
      show(this.#localText?.(key, params) ?? this.#service.instant(key, params));
      return Subscription.EMPTY;
    });
    this.#slots.check();
  }

  #refresh(): void {
    if (this.#keyText) return this.#showKey();
    this.#slots?.release();
    this.#slots?.check();
  }

  #showKey(): void {
    const key = this.#givenKey();
    const text = this.#localText?.(key, this.#givenParams()) ?? this.#keyText?.();
    this.#host.textContent = internalPrintText(text, key);
  }
}
