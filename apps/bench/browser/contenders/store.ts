import { ChangeDetectionStrategy, Component } from '@angular/core';
import { I18nStore, injectTranslate, provideI18nStore, TranslatePipe } from 'ngx-i18n-store';
import { type Contender, PageBase, RowBase } from './contender';

@Component({
  selector: 'app-pipe-row',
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
class PipeRow extends RowBase {}

@Component({
  selector: 'app-pipe-page',
  imports: [PipeRow],
  template: '@for (row of rows(); track $index) { <app-pipe-row [row]="row" /> }',
})
class PipePage extends PageBase {}

@Component({
  selector: 'app-function-row',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <span [attr.title]="count()">{{ t(row().keys[0]) }}</span>
    <span>{{ t(row().keys[1]) }}</span>
    <span>{{ t(row().keys[2]) }}</span>
    <span>{{ t(row().keys[3], { name: row().name }) }}</span>
    <span>{{ t(row().keys[4], { name: row().name }) }}</span>
  `,
})
class FunctionRow extends RowBase {
  protected readonly t = injectTranslate();
}

@Component({
  selector: 'app-function-page',
  imports: [FunctionRow],
  template: '@for (row of rows(); track $index) { <app-function-row [row]="row" /> }',
})
class FunctionPage extends PageBase {}

export const storePipe: Contender = {
  page: PipePage,
  providers: (dictionaries) => [
    provideI18nStore({ loader: ({ language }) => dictionaries[language] ?? {} }),
  ],
  driver(injector) {
    const store = injector.get(I18nStore);
    return {
      show: (language) => store.setLanguage(language),
      addScope: (name, dictionary) => store.load({ name, loader: () => dictionary }),
    };
  },
};

export const storeFunction: Contender = { ...storePipe, page: FunctionPage };
