import { Component, inject } from '@angular/core';
import { injectTranslate, IntlCurrencyPipe, TranslatePipe } from 'ngx-i18n-store';
import { Inventory } from './inventory';
import { ProductPicture } from './product-picture';

@Component({
  selector: 'app-shelves',
  imports: [IntlCurrencyPipe, ProductPicture, TranslatePipe],
  host: { class: 'page' },
  template: `
    <hgroup>
      <h1>{{ t('title') }}</h1>
      <p>{{ t('intro') }}</p>
    </hgroup>

    <ul>
      @for (item of inventory.products; track item.id) {
        @let product = item.name | translate;
        <li class="card">
          <app-product-picture [product]="item" />
          <div>
            <div class="row">
              <h2>{{ product }}</h2>
              <b>{{ item.price | intlCurrency }}</b>
            </div>
            <p class="muted">
              {{ item.weight | translate }} · {{ t('fired') }} {{ item.fired | translate }}
            </p>
          </div>
          <div class="stepper">
            <button
              type="button"
              class="button"
              [attr.aria-label]="t('fewer', { product })"
              [disabled]="!item.stock()"
              (click)="item.stock.set(item.stock() - 1)"
            >
              −
            </button>
            <output>{{ t('stock', { count: item.stock() }) }}</output>
            <button
              type="button"
              class="button"
              [attr.aria-label]="t('more', { product })"
              (click)="item.stock.set(item.stock() + 1)"
            >
              +
            </button>
          </div>
        </li>
      }
    </ul>
  `,
  styles: `
    ul {
      display: grid;
      grid-template-columns: repeat(auto-fill, minmax(17rem, 1fr));
      gap: 1.25rem;
    }
    .card {
      padding: 1rem;
    }
    li p {
      font-size: 0.8125rem;
    }
    .stepper {
      display: flex;
      align-items: center;
      justify-content: space-between;
      margin-block-start: auto;
      font-weight: 500;
    }
    .stepper button {
      inline-size: 2.5rem;
    }
  `,
})
export default class Shelves {
  protected readonly t = injectTranslate('products');
  protected readonly inventory = inject(Inventory);
}
