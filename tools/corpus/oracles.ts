import '@angular/compiler';
import { TranslateDefaultParser } from '@ngx-translate/core';
import { IntlMessageFormat } from 'intl-messageformat';

export type Params = Record<string, string | number>;

const MUSTACHE = /{{\s?([^{}\s]+)\s?}}/g;
const parser = new TranslateDefaultParser();

/** A value for every word that follows a brace, which covers each param without our own parser. */
export function sampleParams(source: string, count: number): Params {
  const params: Params = {};
  for (const [, name = ''] of source.matchAll(/{\s*([^\s{},]+)/g)) params[name] = count;
  // A select takes another of its branches for each count.
  for (const [, name = '', rest = ''] of source.matchAll(/{\s*(\w+)\s*,\s*select\s*,(?=(.*))/gs)) {
    const selectors = [...rest.matchAll(/(?:^|})\s*(\w+)\s*{/g)];
    params[name] = selectors[Math.floor(count) % selectors.length]?.[1] ?? count;
  }
  return params;
}

/** What `intl-messageformat` prints; `undefined` if it refuses the message. */
export function icuOracle(source: string, language: string, params: Params): string | undefined {
  try {
    return String(
      new IntlMessageFormat(source, language, undefined, { ignoreTag: true }).format(params),
    );
  } catch {
    return undefined;
  }
}

export function mustacheOracle(source: string, params: Params): string | undefined {
  return parser.interpolate(source, params);
}

/**
 * What a message should print when nobody has said which syntax it is in. Plain text may follow
 * either oracle; one with an argument must have it filled in; one that mixes both, both parts.
 */
export function autoOracle(
  source: string,
  language: string,
  params: Params,
): (string | undefined)[] {
  const icu = icuOracle(source, language, params);
  if (icu !== undefined && icu.search(MUSTACHE) < 0)
    return source.includes('{') ? [icu] : [icu, source];

  // `{{ }}` first, and then ICU if it finds something to do in what is left.
  const filled = mustacheOracle(source, params) ?? source;
  const hasIcu = /{\s*\w+\s*(}|,\s*(plural|select|number|date|time))/.test(
    source.replace(MUSTACHE, '_'),
  );
  return [hasIcu ? icuOracle(filled, language, params) : filled];
}
