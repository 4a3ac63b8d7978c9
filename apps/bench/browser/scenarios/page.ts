import {
  type Dictionaries,
  type Driver,
  type PageBase,
  refreshed,
  type RowData,
} from '../contenders/contender';
import { type ContenderName, contenders } from '../contenders/contenders';
import { type Stage, stage } from './stage';

let current: Stage<PageBase> & { driver: Driver; rows: readonly RowData[] };
let received = '';
const dictionaries: Record<string, object> = {};

async function open(name: ContenderName, rows: readonly RowData[]): Promise<void> {
  const contender = contenders[name];
  const staged = await stage(contender.page, contender.providers(dictionaries));
  current = { ...staged, rows, driver: contender.driver(staged.app.injector) };
}

/** The page of rows, for any contender. One contender has a browser tab to itself. */
export const page = {
  async open(name: ContenderName, given: Dictionaries, rows: readonly RowData[]): Promise<void> {
    Object.assign(dictionaries, given);
    await open(name, rows);
    for (const language of Object.keys(given).reverse()) await current.driver.show(language);
  },

  async create(): Promise<number> {
    await current.time(() => current.root.rows.set([]));
    return current.time(() => current.root.rows.set(current.rows));
  },

  switchTo: (language: string): Promise<number> =>
    current.time(() => current.driver.show(language)),

  async addScope(name: string, dictionary: object): Promise<{ time: number; refreshed: number }> {
    refreshed.rows = 0;
    const time = await current.time(() => current.driver.addScope(name, dictionary));
    return { time, refreshed: refreshed.rows };
  },

  /** Starts with no text, and keeps a dictionary's JSON ready for `receive`. */
  async prepare(name: ContenderName, json: string, rows: readonly RowData[]): Promise<void> {
    received = json;
    await open(name, rows);
    await current.driver.show('en');
  },

  /** From the parsed dictionary to the rows on the page. Only the contender keeps what it was given. */
  async receive(): Promise<number> {
    dictionaries['en-US'] = JSON.parse(received) as object;
    const time = await current.time(async () => {
      await current.driver.show('en-US');
      current.root.rows.set(current.rows);
    });
    delete dictionaries['en-US'];
    return time;
  },

  texts: (): string[] =>
    [...current.element.querySelectorAll('span')].map((span) => span.textContent),
};
