/* eslint-disable @angular-eslint/no-input-rename -- These are Transloco's names. */
import {
  ChangeDetectorRef,
  Directive,
  ElementRef,
  type EmbeddedViewRef,
  inject,
  Input,
  type OnChanges,
  type OnDestroy,
  type OnInit,
  Renderer2,
  type SimpleChanges,
  TemplateRef,
  ViewContainerRef,
} from '@angular/core';
import type { Subscription } from 'rxjs';
import type { HashMap, Untyped } from '../config/types';
import { TranslocoService } from '../service/transloco-service';
import { showLoadingContent } from './loading-content';
import { TemplateLanguage } from './template-language';
import {
  type Content,
  TRANSLOCO_LANG,
  TRANSLOCO_LOADING_TEMPLATE,
  TRANSLOCO_SCOPE,
} from './tokens';

type TranslateFn = (key: string, params?: HashMap) => Untyped;

/** What the template of a `*transloco` is given. */
interface ViewContext {
  $implicit: TranslateFn;
  currentLang: string;
}

/**
 * Transloco's directive. On a template it waits for the dictionaries, and gives a function that
 * translates. On an element it shows the text of a key.
 *
 * @example
 * <h1 *transloco="let t; prefix: 'shop'">{{ t('title') }}</h1>
 * <h1 transloco="shop.title"></h1>
 */
@Directive({ selector: '[transloco]' })
export class TranslocoDirective implements OnInit, OnChanges, OnDestroy {
  // Not signal inputs: subclasses and tests assign to them.
  @Input('transloco') key: string | undefined;
  @Input('translocoParams') params: HashMap = {};
  @Input('translocoPrefix') prefix: string | undefined;
  /** The older name of `prefix`. */
  @Input('translocoRead') inlineRead: string | undefined;
  @Input('translocoScope') inlineScope: string | undefined;
  @Input('translocoLang') inlineLang: string | undefined;
  @Input('translocoLoadingTpl') inlineTpl: Content | undefined;
  view: EmbeddedViewRef<ViewContext> | undefined;

  readonly #service = inject(TranslocoService);
  readonly #template = inject<TemplateRef<ViewContext>>(TemplateRef, { optional: true });
  readonly #container = inject(ViewContainerRef);
  readonly #host = inject(ElementRef).nativeElement;
  readonly #renderer = inject(Renderer2);
  readonly #cdr = inject(ChangeDetectorRef);
  readonly #providedTpl = inject(TRANSLOCO_LOADING_TEMPLATE, { optional: true });
  readonly #language = new TemplateLanguage(
    this.#service,
    inject(TRANSLOCO_SCOPE, { optional: true }),
    inject(TRANSLOCO_LANG, { optional: true }),
  );
  #shownLang?: string;
  #hasLoadingContent = false;
  #subscription?: Subscription;

  static ngTemplateContextGuard(
    _directive: TranslocoDirective,
    context: unknown,
  ): context is ViewContext {
    return !!context;
  }

  ngOnInit(): void {
    const inline = { lang: this.inlineLang, scope: this.inlineScope };
    this.#subscription = this.#language.watch(inline, (language) => {
      this.#shownLang = language;
      if (this.#template) this.#showTemplate(this.#template, language);
      else this.#showText();
      this.#cdr.markForCheck();
    });
    const content = this.inlineTpl || this.#providedTpl;
    if (this.#shownLang !== undefined || !content) return;
    showLoadingContent(this.#container, content);
    this.#hasLoadingContent = true;
  }

  ngOnChanges(changes: SimpleChanges): void {
    if (!this.#template && Object.values(changes).some((change) => !change.firstChange))
      this.#showText();
  }

  ngOnDestroy(): void {
    this.#subscription?.unsubscribe();
  }

  protected getTranslateFn(lang: string, prefix: string | undefined): TranslateFn {
    const texts = new Map<string, unknown>();
    return (name, params) => {
      const key = prefix ? `${prefix}.${name}` : name;
      const id = params ? key + JSON.stringify(params) : key;
      if (!texts.has(id)) texts.set(id, this.#service.translate(key, params, lang));
      return texts.get(id);
    };
  }

  #showText(): void {
    this.#dropLoadingContent();
    const text = this.#service.translate(this.key as string, this.params, this.#shownLang);
    // It turns a line break in the text into one on the page.
    this.#renderer.setProperty(this.#host, 'innerText', text);
  }

  #showTemplate(template: TemplateRef<ViewContext>, currentLang: string): void {
    this.#dropLoadingContent();
    const context = {
      $implicit: this.getTranslateFn(currentLang, this.prefix || this.inlineRead),
      currentLang,
    };
    if (this.view) Object.assign(this.view.context, context);
    else this.view = this.#container.createEmbeddedView(template, context);
  }

  #dropLoadingContent(): void {
    if (this.#hasLoadingContent) this.#container.clear();
    this.#hasLoadingContent = false;
  }
}
