import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { flattenDictionary } from 'ngx-i18n-store/messages';
import { type Contender, type Dictionaries, type Driver, PageBase, RowBase } from './contender';

/** The least that can switch language: a `Map` of pre-split strings behind one signal. */
class Floor implements Driver {
  private readonly languages = new Map<string, Map<string, string[]>>();
  private readonly messages = signal(new Map<string, string[]>());

  constructor(dictionaries: Dictionaries) {
    for (const [language, dictionary] of Object.entries(dictionaries))
      this.languages.set(language, split(dictionary));
  }

  readonly t = (key: string, params?: { name: unknown }): string => {
    const parts = this.messages().get(key) as string[];
    return params ? `${parts[0]}${params.name}${parts[1]}` : (parts[0] as string);
  };

  show(language: string): void {
    this.messages.set(this.languages.get(language) ?? new Map());
  }

  addScope(name: string, dictionary: object): void {
    split({ [name]: dictionary }).forEach((parts, key) => this.messages().set(key, parts));
  }
}

function split(dictionary: object): Map<string, string[]> {
  return new Map(
    [...flattenDictionary(dictionary)].map(([key, text]) => [key, text.split('{{name}}')]),
  );
}

@Component({
  selector: 'app-floor-row',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <span [attr.title]="count()">{{ t(row().keys[0]) }}</span>
    <span>{{ t(row().keys[1]) }}</span>
    <span>{{ t(row().keys[2]) }}</span>
    <span>{{ t(row().keys[3], { name: row().name }) }}</span>
    <span>{{ t(row().keys[4], { name: row().name }) }}</span>
  `,
})
class FloorRow extends RowBase {
  protected readonly t = inject(Floor).t;
}

@Component({
  selector: 'app-floor-page',
  imports: [FloorRow],
  template: '@for (row of rows(); track $index) { <app-floor-row [row]="row" /> }',
})
class FloorPage extends PageBase {}

export const floor: Contender = {
  page: FloorPage,
  providers: (dictionaries) => [{ provide: Floor, useValue: new Floor(dictionaries) }],
  driver: (injector) => injector.get(Floor),
};
