import MessageFormat from '@messageformat/core';
import { IntlMessageFormat } from 'intl-messageformat';
import { compileMessage } from 'ngx-i18n-store/messages';

const SOURCE = '{name} has {count, plural, =0 {no files} one {# file} other {# files}}';
const CALLS = 20_000;

type Format = (params: { name: string; count: number }) => unknown;

const compilers = {
  store: (): Format => compileMessage(SOURCE, { language: 'en' }).format,
  'intl-messageformat': (): Format => new IntlMessageFormat(SOURCE, 'en').format,
  '@messageformat/core': (): Format => new MessageFormat('en').compile(SOURCE),
};
const compiled = new Map<string, Format>();

export type PluralContender = keyof typeof compilers;

/** The nanoseconds that one warm plural takes, over `span` counts that start at `from`; and the last text. */
export function plural(
  name: PluralContender,
  from: number,
  span: number,
): { time: number; text: unknown } {
  const format = compiled.get(name) ?? compilers[name]();
  compiled.set(name, format);
  let text;
  const start = performance.now();
  for (let i = 0; i < CALLS; i++) text = format({ name: 'Ada', count: from + (i % span) });
  return { time: ((performance.now() - start) * 1e6) / CALLS, text };
}
