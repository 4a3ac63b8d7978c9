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
  styles: `
    :host {
      display: grid;
      align-items: center;
    }
    select {
      grid-area: 1 / 1;
      padding-inline-end: 2rem;
      font-weight: 500;
      min-inline-size: 0;
      text-overflow: ellipsis;
      appearance: none;
    }
    :host::after {
      grid-area: 1 / 1;
      justify-self: end;
      inline-size: 0.4375rem;
      block-size: 0.4375rem;
      margin: -0.25rem 0.875rem 0;
      border: solid;
      border-width: 0 1.5px 1.5px 0;
      rotate: 45deg;
      content: '';
      pointer-events: none;
    }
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
