import { Component, inject } from '@angular/core';
import { injectTranslationsReset, KeyTemplatePipe, TranslatePipe } from 'ngx-i18n-store';
import { CurrentShop, SHOP_IDS, type ShopId } from './current-shop';

@Component({
  selector: 'app-shop-picker',
  imports: [KeyTemplatePipe, TranslatePipe],
  template: `
    <select #select [attr.aria-label]="'shop.label' | translate" (change)="choose(select.value)">
      @for (id of ids; track id) {
        <option [value]="id" [attr.selected]="id === shop.id() ? '' : null">
          {{ 'shop.%s' | keyTemplate: id | translate }}
        </option>
      }
    </select>
  `,
})
export class ShopPicker {
  protected readonly ids = SHOP_IDS;
  protected readonly shop = inject(CurrentShop);
  private readonly resetTranslations = injectTranslationsReset();

  protected choose(id: string): void {
    this.shop.choose(id as ShopId);
    void this.resetTranslations();
  }
}
