import { Component } from '@angular/core';
import { IntlPercentPipe, TranslatePipe } from 'ngx-i18n-store';
import { CATALOG } from '../products/catalog';
import { ProductPicture } from '../products/product-picture';
import { SalesCard } from '../sales/sales-card';

@Component({
  selector: 'app-reports',
  imports: [IntlPercentPipe, ProductPicture, SalesCard, TranslatePipe],
  host: { class: 'page' },
  template: `
    <hgroup>
      <h1>{{ 'reports.title' | translate }}</h1>
      <p>{{ 'reports.intro' | translate }}</p>
    </hgroup>

    <app-sales-card [period]="90" />

    <section class="card">
      <h2>{{ 'reports.bestSellers' | translate }}</h2>
      <ol class="columns">
        @for (product of products; track product.id) {
          <li>
            <app-product-picture [product]="product" />
            <div class="row">
              <span
                ><span class="badge">{{ 'reports.rank' | translate: { rank: $index + 1 } }}</span>
                {{ product.name | translate }}</span
              >
              <b>{{ product.sold / sold | intlPercent }}</b>
            </div>
            <div class="track">
              <div
                [style.width.%]="(product.sold / sold) * 100"
                [style.background]="product.color"
              ></div>
            </div>
          </li>
        }
      </ol>
    </section>
  `,
  styles: `
    ol {
      gap: 1rem 2.5rem;
    }
    li {
      display: grid;
      grid-template-columns: 3.75rem 1fr;
      align-items: center;
      column-gap: 0.875rem;
    }
    app-product-picture {
      grid-row: span 2;
    }
    .badge {
      margin-inline-end: 0.25rem;
    }
    .track,
    .track div {
      block-size: 0.375rem;
      border-radius: 1rem;
      background: var(--well);
    }
  `,
})
export default class Reports {
  protected readonly products = Object.values(CATALOG).sort((a, b) => b.sold - a.sold);
  protected readonly sold = this.products.reduce((sum, { sold }) => sum + sold, 0);
}
