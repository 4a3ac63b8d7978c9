import { Component, computed, inject, signal } from '@angular/core';
import { RouterLink } from '@angular/router';
import {
  IntlCurrencyPipe,
  IntlRelativeTimePipe,
  IntlTimePipe,
  KeyTemplatePipe,
  translate,
  TranslatePipe,
} from 'ngx-i18n-store';
import { NOW } from '../shops/books';
import { OrderBook } from './order-book';

@Component({
  selector: 'app-order-list',
  imports: [
    IntlCurrencyPipe,
    IntlRelativeTimePipe,
    IntlTimePipe,
    KeyTemplatePipe,
    RouterLink,
    TranslatePipe,
  ],
  host: { class: 'page' },
  templateUrl: './order-list.html',
  styles: `
    .tick {
      inline-size: 1.75rem;
    }
    td a {
      color: inherit;
      font-weight: 600;
      text-decoration: none;
    }
    td a:hover {
      text-decoration: underline;
    }
    small {
      display: block;
      color: var(--muted);
    }
    .empty {
      padding-block: 3rem;
      color: var(--muted);
      text-align: center;
      overflow-wrap: anywhere;
    }
    @media (width < 44rem) {
      .wide {
        display: none;
      }
      .row > * {
        flex: auto;
      }
    }
  `,
})
export class OrderList {
  private readonly book = inject(OrderBook);

  protected readonly fromNow = { now: NOW };
  protected readonly tones = { open: 'waiting', shipped: 'good', returned: 'bad' };
  protected readonly query = signal('');
  protected readonly selected = signal<readonly string[]>([]);
  protected readonly selection = translate('orders.selected', () => ({
    count: this.selected().length,
  }));
  protected readonly orders = computed(() => {
    const query = this.query().trim().toLowerCase();
    return this.book.all().filter(({ customer }) => customer.toLowerCase().includes(query));
  });

  protected toggle(id: string): void {
    this.selected.update((ids) =>
      ids.includes(id) ? ids.filter((other) => other !== id) : [...ids, id],
    );
  }

  protected ship(): void {
    this.book.ship(this.selected());
    this.selected.set([]);
  }
}
