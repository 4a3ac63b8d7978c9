import { ChangeDetectionStrategy, Component } from '@angular/core';
import {
  provideTranslateCompiler,
  provideTranslateService,
  TranslateLoader,
  TranslatePipe,
  TranslateService,
  type TranslationObject,
} from '@ngx-translate/core';
import { TranslateMessageFormatCompiler } from 'ngx-translate-messageformat-compiler';
import { firstValueFrom, from, type Observable, of } from 'rxjs';
import { type Contender, PageBase, RowBase } from './contender';

@Component({
  selector: 'app-ngx-row',
  imports: [TranslatePipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <span [attr.title]="count()">{{ row().keys[0] | translate }}</span>
    <span>{{ row().keys[1] | translate }}</span>
    <span>{{ row().keys[2] | translate }}</span>
    <span>{{ row().keys[3] | translate: { name: row().name } }}</span>
    <span>{{ row().keys[4] | translate: { name: row().name } }}</span>
  `,
})
class NgxRow extends RowBase {}

@Component({
  selector: 'app-ngx-page',
  imports: [NgxRow],
  template: '@for (row of rows(); track $index) { <app-ngx-row [row]="row" /> }',
})
class NgxPage extends PageBase {}

function answer(dictionary: object): Observable<object> {
  return dictionary instanceof Promise ? from(dictionary) : of(dictionary);
}

export function ngxTranslate({ icu }: { icu: boolean }): Contender {
  return {
    page: NgxPage,
    providers: (dictionaries) =>
      provideTranslateService({
        fallbackLang: 'en',
        loader: {
          provide: TranslateLoader,
          useValue: { getTranslation: (language: string) => answer(dictionaries[language] ?? {}) },
        },
        compiler: icu ? provideTranslateCompiler(TranslateMessageFormatCompiler) : undefined,
      }),
    driver(injector) {
      const service = injector.get(TranslateService);
      return {
        show: (language) => firstValueFrom(service.use(language)),
        addScope: (name, dictionary) =>
          service.setTranslation('en', { [name]: dictionary as TranslationObject }, true),
      };
    },
  };
}
