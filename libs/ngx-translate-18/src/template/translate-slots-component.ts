import { NgTemplateOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { InternalSlotsBase, internalSlotsTemplate } from 'ngx-i18n-store/ngx-translate';
import { TranslateService } from '../service/translate-service';

/**
 * Shows a message with templates in place of some of its placeholders.
 *
 * @example
 * <p translateSlots="terms"><ng-template translateSlot="link"><a href="/terms">…</a></ng-template></p>
 */
@Component({
  selector: '[translateSlots]',
  // It gives the component another ID than that of version 17, or Angular warns of a collision.
  exportAs: 'translateSlots18',
  imports: [NgTemplateOutlet],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: internalSlotsTemplate,
})
export class TranslateSlotsComponent extends InternalSlotsBase {
  protected readonly internalService = inject(TranslateService);
}
