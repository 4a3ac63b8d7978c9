import { IntlMessageFormat } from 'intl-messageformat';
import { flattenDictionary } from 'ngx-i18n-store/messages';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { RowData } from '../browser/contenders/contender.ts';

const THINGSBOARD = 'mustache-json/thingsboard/locale.constant-en_US.json';
const PARAM = /{{\s*\w+\s*}}|{\s*\w+\s*(?=,\s*plural)/g;

export interface RealDictionary {
  readonly origin: string;
  /** With `{{name}}`, and with `{name}` for ngx-translate's ICU add-on. */
  readonly json: string;
  readonly icuJson: string;
  /** 100 rows spread over the dictionary, and their texts as `intl-messageformat` gives them. */
  readonly rows: readonly RowData[];
  readonly texts: readonly string[];
}

function generated(): object {
  const forms = [
    'A label',
    'A longer sentence that explains a setting',
    'Delete {{name}}?',
    '{name, plural, one {# item} other {# items}}',
  ];
  const form = (i: number): string => `${forms[i % 20 < 18 ? i % 2 : 2 + (i % 2)]} ${i}`;
  const section = (s: number): object =>
    Object.fromEntries(Array.from({ length: 100 }, (_, i) => [`key${i}`, form(s * 100 + i)]));
  return Object.fromEntries(Array.from({ length: 99 }, (_, s) => [`section${s}`, section(s)]));
}

/** ThingsBoard's English from the corpus, or else generated data. Each param is renamed `name`, as the rows pass it. */
export function realDictionary(corpus: string | undefined): RealDictionary {
  const file = join(corpus ?? '', THINGSBOARD);
  const isReal = existsSync(file);
  const source: unknown = isReal ? JSON.parse(readFileSync(file, 'utf8')) : generated();
  const spell = (placeholder: string): string =>
    JSON.stringify(source, (_, value: unknown) =>
      typeof value === 'string'
        ? value.replace(PARAM, (match) => (match.startsWith('{{') ? placeholder : '{name'))
        : value,
    );

  const icuJson = spell('{name}');
  // Those that every syntax reads alike, and whose key every library can reach.
  const usable = [...flattenDictionary(JSON.parse(icuJson) as object)].filter(
    ([, text]) => text && !/['$]|{(?!name)(?<!(?:\d|one|other) ?{)/.test(text),
  );
  const plain = usable.filter(([, text]) => !/[{}]/.test(text));
  const withParam = usable.filter(([, text]) => text.includes('{name'));
  const pick = (from: typeof usable, i: number): [string, string] =>
    from[(i * 97) % from.length] as [string, string];
  const shown = Array.from({ length: 500 }, (_, i) => pick(i % 5 < 3 ? plain : withParam, i));

  return {
    origin: isReal ? 'ThingsBoard' : 'generated',
    json: spell('{{name}}'),
    icuJson,
    rows: Array.from({ length: 100 }, (_, row) => ({
      keys: shown.slice(row * 5, row * 5 + 5).map(([key]) => key) as unknown as RowData['keys'],
      name: 2,
    })),
    texts: shown.map(([, text]) =>
      String(new IntlMessageFormat(text, 'en', undefined, { ignoreTag: true }).format({ name: 2 })),
    ),
  };
}
