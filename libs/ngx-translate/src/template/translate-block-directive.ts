import { Directive, inject, type OnInit, TemplateRef, ViewContainerRef } from '@angular/core';
import { TranslateService } from '../service/translate-service';
import type { InterpolationParameters, Translation } from '../trees/translation';

/** What the template of a `*translateBlock` is given. */
export class TranslateBlockContext {
  constructor(
    readonly $implicit: (key: string | string[], params?: InterpolationParameters) => Translation,
  ) {}
}

/**
 * Gives its template a function that translates.
 *
 * @example
 * <h1 *translateBlock="let t">{{ t('shop.title') }}</h1>
 */
@Directive({ selector: '[translateBlock]' })
export class TranslateBlockDirective implements OnInit {
  private readonly service = inject(TranslateService);
  private readonly template = inject(TemplateRef);
  private readonly container = inject(ViewContainerRef);

  static ngTemplateContextGuard(
    _directive: TranslateBlockDirective,
    context: unknown,
  ): context is TranslateBlockContext {
    return context instanceof TranslateBlockContext;
  }

  ngOnInit(): void {
    const context = new TranslateBlockContext((key, params) =>
      key?.length ? this.service.instant(key, params) : '',
    );
    this.container.createEmbeddedView(this.template, context);
  }
}
