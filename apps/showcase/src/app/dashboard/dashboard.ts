import { Component, computed, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import {
  injectTranslate,
  intlCurrency,
  intlDate,
  intlList,
  intlNumber,
  IntlNumberPipe,
  IntlPercentPipe,
  markKey,
  TranslateContent,
  TranslatePipe,
  TranslateRich,
  TranslateTag,
  translateTree,
} from 'ngx-i18n-store';
import { OrderBook } from '../orders/order-book';
import { Inventory } from '../products/inventory';
import { ProductPicture } from '../products/product-picture';
import { lastDays } from '../sales/sales';
import { SalesCard } from '../sales/sales-card';
import { NOW } from '../shops/books';
import { CurrentShop } from '../shops/current-shop';

@Component({
  selector: 'app-dashboard',
  imports: [
    IntlNumberPipe,
    IntlPercentPipe,
    ProductPicture,
    RouterLink,
    SalesCard,
    TranslateContent,
    TranslatePipe,
    TranslateRich,
    TranslateTag,
  ],
  host: { class: 'page' },
  templateUrl: './dashboard.html',
  styleUrl: './dashboard.css',
})
export default class Dashboard {
  private readonly scale = inject(CurrentShop).scale;
  private readonly t = injectTranslate();
  private readonly revenue = computed(() =>
    lastDays(7, this.scale()).reduce((sum, { revenue }) => sum + revenue, 0),
  );

  protected readonly orders = inject(OrderBook);
  protected readonly inventory = inject(Inventory);
  protected readonly today = intlDate(NOW, 'full');
  protected readonly figures = [
    {
      label: markKey('dashboard.revenue'),
      value: intlCurrency(this.revenue, undefined, 'integer'),
      change: 0.124,
    },
    {
      label: markKey('dashboard.parcels'),
      value: intlNumber(() => 164 / this.scale(), 'integer'),
      change: 0.081,
    },
    {
      label: markKey('dashboard.customers'),
      value: intlNumber(() => 38 / this.scale(), 'integer'),
      change: -0.026,
    },
    {
      label: markKey('dashboard.basket'),
      value: intlCurrency(() => (this.revenue() * this.scale()) / 164),
      change: 0.04,
    },
  ];
  protected readonly toReorder = intlList(() =>
    this.inventory.runningLow().map(({ name }) => this.t(name)),
  );

  /** The server decides which notices there are, so they are read as a tree and not by key. */
  private readonly noticeTree =
    translateTree<Record<string, { title: string; text: string }>>('notices');
  protected readonly notices = computed(() => Object.values(this.noticeTree() ?? {}));
}
