import { Component, inject } from '@angular/core';
import {
  provideTransloco,
  provideTranslocoScope,
  TranslocoPipe,
  TranslocoService,
} from '@jsverse/transloco';
import { provideTranslocoMessageformat } from '@jsverse/transloco-messageformat';
import { TranslocoHttpLoader } from './transloco-http-loader';
import { bootstrap } from './size-app';

@Component({
  selector: 'app-shop',
  imports: [TranslocoPipe],
  template: `<button type="button" (click)="i18n.setActiveLang('de')">
    {{ 'shop.items' | transloco: { count: 2 } }}
  </button>`,
})
class Shop {
  protected readonly i18n = inject(TranslocoService);
}

bootstrap(
  { path: 'shop', component: Shop, providers: [provideTranslocoScope('shop')] },
  provideTransloco({
    config: { availableLangs: ['en', 'de'], reRenderOnLangChange: true, prodMode: true },
    loader: TranslocoHttpLoader,
  }),
  provideTranslocoMessageformat(),
);
