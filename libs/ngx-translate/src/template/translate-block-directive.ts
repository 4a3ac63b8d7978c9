import { Directive, inject, type OnInit, TemplateRef, ViewContainerRef } from '@angular/core';
import { TranslateService } from '../service/translate-service';
import type { InterpolationParameters, Translation } from '../trees/translation';

/** What the template of a `*translateBlock` is given. */
export class TranslateBlockContext {
  constructor(
    readonly $implicit: (key: string | string[], params?: InterpolationParameters) => Translation,
  ) {}
}

/** All of `*translateBlock` but the service that it asks. */
@Directive()
export abstract class BlockBase implements OnInit {
  protected abstract readonly internalService: Pick<TranslateService, 'instant'>;
  readonly #template = inject(TemplateRef);
  readonly #container = inject(ViewContainerRef);

  ngOnInit(): void {
    const context = new TranslateBlockContext((key, params) =>
      key?.length ? this.internalService.instant(key, params) : '',
    );
    this.#container.createEmbeddedView(this.#template, context);
  }
}

/**
 * Gives its template a function that translates.
 *
 * @example
 * <h1 *translateBlock="let t">{{ t('shop.title') }}</h1>
 */
@Directive({ selector: '[translateBlock]' })
export class TranslateBlockDirective extends BlockBase {
  protected readonly internalService = inject(TranslateService);

  static ngTemplateContextGuard(
    _directive: TranslateBlockDirective,
    context: unknown,
  ): context is TranslateBlockContext {
    return context instanceof TranslateBlockContext;
  }
}
