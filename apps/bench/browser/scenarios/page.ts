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
/** Answers the request that `prepare` left open, and waits until the language is shown. */
let deliver: ((dictionary: object) => unknown) | undefined;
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

  /** Starts with no text and asks for a language, whose JSON `receive` will deliver. */
  async prepare(name: ContenderName, json: string, rows: readonly RowData[]): Promise<void> {
    await open(name, rows);
    await current.driver.show('en');
    let answer!: (dictionary: object) => void;
    dictionaries['en-US'] = new Promise((resolve) => (answer = resolve));
    const shown = current.driver.show('en-US');
    delete dictionaries['en-US'];
    received = json;
    deliver = (dictionary) => (answer(dictionary), shown);
  },

  /** From the parsed dictionary to the rows on the page. Only the contender keeps what it was given. */
  async receive(): Promise<number> {
    const dictionary = JSON.parse(received) as object;
    const time = await current.time(async () => {
      await deliver?.(dictionary);
      current.root.rows.set(current.rows);
    });
    deliver = undefined;
    return time;
  },

  texts: (): string[] =>
    [...current.element.querySelectorAll('span')].map((span) => span.textContent),
};
