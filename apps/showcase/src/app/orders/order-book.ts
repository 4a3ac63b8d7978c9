import { computed, Injectable, signal } from '@angular/core';
import { type EnumItem, enumItem, markKey } from 'ngx-i18n-store';
import { CATALOG, type Product } from '../products/catalog';
import { HOUR, NOW } from '../shops/books';

export type OrderState = 'open' | 'shipped' | 'returned';

export interface Order {
  readonly id: string;
  readonly customer: string;
  readonly placed: number;
  readonly state: OrderState;
  readonly payment: EnumItem<string>;
  readonly lines: readonly { readonly product: Product; readonly quantity: number }[];
  readonly total: number;
}

const CARD = enumItem({ code: 'C', caption: markKey('orders.payments.card') }, () => 'card');
const TRANSFER = enumItem(
  { code: 'T', caption: markKey('orders.payments.transfer') },
  () => 'transfer',
);

const { bowl, jug, mug, planter, teapot, vase } = CATALOG;

/** Sample data. The names in other scripts show that a param cannot reorder its sentence. */
const ORDERS = [
  order('1048', 'Café Lumen', 0.3, 'open', CARD, [mug, 12], [jug, 2], [teapot, 1]),
  order('1047', 'مقهى الياسمين', 2, 'open', TRANSFER, [teapot, 4], [mug, 8]),
  order('1046', '喫茶こもれび', 5, 'open', CARD, [bowl, 6]),
  order('1045', 'Kwiaciarnia Mak', 23, 'shipped', TRANSFER, [vase, 9], [planter, 14]),
  order('1044', 'Hotel Seeblick', 50, 'shipped', TRANSFER, [mug, 40], [bowl, 20]),
  order('1043', 'The Corner Bakery', 75, 'returned', CARD, [jug, 1]),
  order('1042', 'Trattoria Oliva', 170, 'shipped', CARD, [bowl, 10], [planter, 3]),
];

function order(
  id: string,
  customer: string,
  hoursAgo: number,
  state: OrderState,
  payment: EnumItem<string>,
  ...items: [Product, number][]
): Order {
  const lines = items.map(([product, quantity]) => ({ product, quantity }));
  const total = lines.reduce((sum, { product, quantity }) => sum + product.price * quantity, 0);
  return { id, customer, placed: NOW - hoursAgo * HOUR, state, payment, lines, total };
}

@Injectable({ providedIn: 'root' })
export class OrderBook {
  private readonly orders = signal(ORDERS);

  readonly all = this.orders.asReadonly();
  readonly openCount = computed(() => this.all().filter(({ state }) => state === 'open').length);

  ship(ids: readonly string[]): void {
    this.orders.update((orders) =>
      orders.map((each) => (ids.includes(each.id) ? { ...each, state: 'shipped' } : each)),
    );
  }
}
