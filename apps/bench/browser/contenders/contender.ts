import {
  Directive,
  type EnvironmentProviders,
  type Injector,
  input,
  type Provider,
  signal,
  type Type,
} from '@angular/core';

/** One row of the page: five keys, of which the last two take `name`. */
export interface RowData {
  readonly keys: readonly [string, string, string, string, string];
  readonly name: string | number;
}

/** The dictionaries that a contender's loader gives, by language. One that is a promise is still on its way. */
export type Dictionaries = Readonly<Record<string, object>>;

/** How a scenario drives a library. */
export interface Driver {
  /** Loads a language if need be, and shows it. */
  show(language: string): unknown;
  /** Adds a scope to English, as the library's lazy loading does when an answer arrives. */
  addScope(name: string, dictionary: object): unknown;
}

export interface Contender {
  readonly page: Type<PageBase>;
  providers(dictionaries: Dictionaries): (Provider | EnvironmentProviders)[];
  driver(injector: Injector): Driver;
}

export const refreshed = { rows: 0 };

@Directive()
export abstract class RowBase {
  readonly row = input.required<RowData>();

  /** Bound in each row's template, so that it runs whenever that view is refreshed. */
  protected count(): null {
    refreshed.rows++;
    return null;
  }
}

export abstract class PageBase {
  readonly rows = signal<readonly RowData[]>([]);
}
