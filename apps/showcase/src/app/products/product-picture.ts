import { Component, input } from '@angular/core';
import type { Product } from './catalog';

@Component({
  selector: 'app-product-picture',
  template: `
    <svg viewBox="0 0 80 60" aria-hidden="true" [attr.fill]="product().color">
      <rect width="80" height="60" opacity="0.12" />
      <rect y="48" width="80" height="12" opacity="0.12" />
      <path fill-rule="evenodd" [attr.d]="product().outline" />
    </svg>
  `,
  styles: `
    svg {
      display: block;
      border-radius: 0.625rem;
    }
  `,
})
export class ProductPicture {
  readonly product = input.required<Product>();
}
