import { Component, computed, inject, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import {
  CurrencyPipe,
  DatePipe,
  DecimalPipe,
  injectTranslate,
  keyParam,
  keyTemplate,
  PercentPipe,
  TranslatePipe,
} from 'ngx-i18n-store';
import { ProductPicture } from '../products/product-picture';
import { CURRENCY } from '../shops/books';
import { type Order, OrderBook } from './order-book';

/** The invoice is written with Angular's own pipe names. Only their import differs. */
@Component({
  selector: 'app-order-detail',
  imports: [
    CurrencyPipe,
    DatePipe,
    DecimalPipe,
    PercentPipe,
    ProductPicture,
    RouterLink,
    TranslatePipe,
  ],
  host: { class: 'page' },
  templateUrl: './order-detail.html',
  styles: `
    .item {
      display: flex;
      align-items: center;
      gap: 0.75rem;
    }
    app-product-picture {
      flex: none;
      inline-size: 3.5rem;
    }
    .total {
      font-size: 1.0625rem;
      font-weight: 700;
    }
  `,
})
export class OrderDetail {
  readonly id = input.required<string>();

  private readonly book = inject(OrderBook);

  protected readonly t = injectTranslate();
  protected readonly currency = CURRENCY;
  protected readonly taxRate = 0.19;
  protected readonly order = computed(() => this.book.all().find(({ id }) => id === this.id()));

  protected summary({ customer, lines, state }: Order): string {
    return this.t('orders.detail.summary', {
      customer,
      grams: lines.reduce((sum, { product, quantity }) => sum + product.weight.grams * quantity, 0),
      state: keyParam(keyTemplate('orders.states.%s', state)),
    });
  }
}
