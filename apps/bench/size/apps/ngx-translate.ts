import { Component, inject } from '@angular/core';
import { provideTranslateService, TranslatePipe, TranslateService } from '@ngx-translate/core';
import { provideTranslateHttpLoader } from '@ngx-translate/http-loader';
import { bootstrap } from './size-app';

@Component({
  selector: 'app-shop',
  imports: [TranslatePipe],
  template: `<button type="button" (click)="i18n.use('de')">
    {{ 'shop.items' | translate: { count: 2 } }}
  </button>`,
})
class Shop {
  protected readonly i18n = inject(TranslateService);
}

bootstrap(
  { path: 'shop', component: Shop },
  provideTranslateService({ lang: 'en', fallbackLang: 'en', loader: provideTranslateHttpLoader() }),
);
