import { Directive, inject } from '@angular/core';
import { InternalBlockBase, TranslateBlockContext } from 'ngx-i18n-store/ngx-translate';
import { TranslateService } from '../service/translate-service';

/**
 * Gives its template a function that translates.
 *
 * @example
 * <h1 *translateBlock="let t">{{ t('shop.title') }}</h1>
 */
@Directive({ selector: '[translateBlock]' })
export class TranslateBlockDirective extends InternalBlockBase {
  protected readonly internalService = inject(TranslateService);

  static ngTemplateContextGuard(
    _directive: TranslateBlockDirective,
    context: unknown,
  ): context is TranslateBlockContext {
    return context instanceof TranslateBlockContext;
  }
}
