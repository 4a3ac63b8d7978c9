import { computed, Injectable, signal } from '@angular/core';
import { CATALOG } from './catalog';

const LOW_STOCK = 5;

/** The products with their stock, which the visitor can change. */
@Injectable({ providedIn: 'root' })
export class Inventory {
  readonly products = Object.values(CATALOG).map((product) => ({
    ...product,
    stock: signal(product.firstStock),
  }));

  readonly runningLow = computed(() => this.products.filter(({ stock }) => stock() < LOW_STOCK));
}
