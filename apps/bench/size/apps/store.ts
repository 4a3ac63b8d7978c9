import { Component, inject } from '@angular/core';
import {
  I18nStore,
  provideI18nStore,
  provideWithTranslations,
  TranslatePipe,
} from 'ngx-i18n-store';
import { bootstrap } from './size-app';

@Component({
  selector: 'app-shop',
  imports: [TranslatePipe],
  template: `<button type="button" (click)="i18n.setLanguage('de')">
    {{ 'shop.items' | translate: { count: 2 } }}
  </button>`,
})
class Shop {
  protected readonly i18n = inject(I18nStore);
}

bootstrap(
  provideWithTranslations({ path: 'shop', component: Shop }, 'shop'),
  provideI18nStore({ languages: ['en', 'de'] }),
);
