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
  imports: [NgTemplateOutlet],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: internalSlotsTemplate,
})
export class TranslateSlotsComponent extends InternalSlotsBase {
  protected readonly service = inject(TranslateService);
}
