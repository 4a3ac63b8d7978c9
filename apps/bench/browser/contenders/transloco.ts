import { ChangeDetectionStrategy, Component } from '@angular/core';
import {
  provideTransloco,
  TRANSLOCO_LOADER,
  TranslocoDirective,
  TranslocoPipe,
  TranslocoService,
} from '@jsverse/transloco';
import { provideTranslocoMessageformat } from '@jsverse/transloco-messageformat';
import { firstValueFrom, of } from 'rxjs';
import { type Contender, PageBase, RowBase } from './contender';

@Component({
  selector: 'app-transloco-pipe-row',
  imports: [TranslocoPipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <span [attr.title]="count()">{{ row().keys[0] | transloco }}</span>
    <span>{{ row().keys[1] | transloco }}</span>
    <span>{{ row().keys[2] | transloco }}</span>
    <span>{{ row().keys[3] | transloco: { name: row().name } }}</span>
    <span>{{ row().keys[4] | transloco: { name: row().name } }}</span>
  `,
})
class TranslocoPipeRow extends RowBase {}

@Component({
  selector: 'app-transloco-pipe-page',
  imports: [TranslocoPipeRow],
  template: '@for (row of rows(); track $index) { <app-transloco-pipe-row [row]="row" /> }',
})
class TranslocoPipePage extends PageBase {}

@Component({
  selector: 'app-transloco-directive-row',
  imports: [TranslocoDirective],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <ng-container *transloco="let t">
      <span [attr.title]="count()">{{ t(row().keys[0]) }}</span>
      <span>{{ t(row().keys[1]) }}</span>
      <span>{{ t(row().keys[2]) }}</span>
      <span>{{ t(row().keys[3], { name: row().name }) }}</span>
      <span>{{ t(row().keys[4], { name: row().name }) }}</span>
    </ng-container>
  `,
})
class TranslocoDirectiveRow extends RowBase {}

@Component({
  selector: 'app-transloco-directive-page',
  imports: [TranslocoDirectiveRow],
  template: '@for (row of rows(); track $index) { <app-transloco-directive-row [row]="row" /> }',
})
class TranslocoDirectivePage extends PageBase {}

/** Its docs advise the structural directive; the pipe is measured too. */
export function transloco({ icu, pipe }: { icu: boolean; pipe: boolean }): Contender {
  return {
    page: pipe ? TranslocoPipePage : TranslocoDirectivePage,
    providers: (dictionaries) => [
      provideTransloco({
        config: {
          availableLangs: ['en', 'de'],
          defaultLang: 'en',
          reRenderOnLangChange: true,
          prodMode: true,
        },
      }),
      {
        provide: TRANSLOCO_LOADER,
        useValue: { getTranslation: (language: string) => of(dictionaries[language] ?? {}) },
      },
      icu ? provideTranslocoMessageformat() : [],
    ],
    driver(injector) {
      const service = injector.get(TranslocoService);
      return {
        show: (language) =>
          firstValueFrom(service.load(language)).then(() => service.setActiveLang(language)),
        addScope: (name, dictionary) => service.setTranslation({ [name]: dictionary }, 'en'),
      };
    },
  };
}
