import type { Page } from '@playwright/test';
import { deepStrictEqual } from 'node:assert';
import type { RowData } from '../browser/contenders/contender.ts';
import type { ContenderName } from '../browser/contenders/contenders.ts';
import type { Lab } from '../runner/lab.ts';

const ROWS = 1000;
const KEYS_PER_ROW = 10;

const keyOf = (i: number): string => `section${Math.floor(i / 100)}.key${i % 100}`;
const hasParam = (i: number): boolean => i % 5 >= 3;
const textOf = (language: string, i: number, name: string | number): string =>
  hasParam(i) ? `Message ${i} for ${name} in ${language}` : `Message ${i} in ${language}`;

const rows = Array.from({ length: ROWS }, (_, row): RowData => {
  const first = row * KEYS_PER_ROW;
  return {
    keys: [keyOf(first), keyOf(first + 1), keyOf(first + 2), keyOf(first + 3), keyOf(first + 4)],
    name: `user ${row}`,
  };
});

/** ngx-translate's ICU add-on reads `{name}` only. */
function dictionaryFor(name: ContenderName, language: string, count: number): object {
  const dictionary: Record<string, Record<string, string>> = {};
  for (let i = 0; i < count; i++) {
    const [section = '', key = ''] = keyOf(i).split('.');
    (dictionary[section] ??= {})[key] = textOf(
      language,
      i,
      name === 'ngx-translate + ICU' ? '{name}' : '{{name}}',
    );
  }
  return dictionary;
}

/** A tab with a contender that has English and German, 10,000 keys each, loaded. */
export async function openRowsPage(lab: Lab, name: ContenderName): Promise<Page> {
  const tab = await lab.tab();
  const dictionaries = {
    en: dictionaryFor(name, 'en', ROWS * KEYS_PER_ROW),
    de: dictionaryFor(name, 'de', ROWS * KEYS_PER_ROW),
  };
  await tab.evaluate(
    (json) => bench.page.open(...(JSON.parse(json) as Parameters<typeof bench.page.open>)),
    JSON.stringify([name, dictionaries, rows]),
  );
  return tab;
}

export async function checkTexts(tab: Page, name: ContenderName, language: string): Promise<void> {
  const expected = rows.flatMap((row, r) =>
    row.keys.map((_, i) => textOf(language, r * KEYS_PER_ROW + i, row.name)),
  );
  deepStrictEqual(
    await tab.evaluate(() => bench.page.texts().join('\n')),
    expected.join('\n'),
    `${name} shows other text`,
  );
}

/** Lets a scope of 200 keys arrive, none of which the page shows. */
export function addScope(
  tab: Page,
  name: ContenderName,
  serial: number,
): Promise<{ time: number; refreshed: number }> {
  const json = JSON.stringify(dictionaryFor(name, 'en', 200));
  return tab.evaluate(([scope, text]) => bench.page.addScope(scope, JSON.parse(text) as object), [
    `lazy${serial}`,
    json,
  ] as const);
}
