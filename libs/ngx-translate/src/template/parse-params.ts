import { I18nError } from 'ngx-i18n-store';
import type { InterpolationParameters } from '../trees/translation';
import { isDict } from '../trees/type-guards';

/** A string in either kind of quotes, or a bare name before a colon. */
const TOKEN = /"(?:[^"\\]|\\.)*"|'((?:[^'\\]|\\.)*)'|\b(\w+)(?=\s*:)/g;

/** The params of the pipe: an object, or one written in a string, such as `"{n: 1, who: 'Ann'}"`. */
export function parseParams(params: unknown): InterpolationParameters | undefined {
  if (typeof params !== 'string' || !params) return isDict(params) ? params : undefined;
  const json = params.replace(TOKEN, (token, quoted?: string, name?: string) => {
    const text = name ?? quoted?.replace(/\\.|"/g, (s) => ({ "\\'": "'", '"': '\\"' })[s] ?? s);
    return text === undefined ? token : `"${text}"`;
  });
  try {
    return JSON.parse(json);
  } catch (cause) {
    throw new I18nError(
      'invalid-pipe-params',
      `Wrong parameter in TranslatePipe. Expected a valid Object, received: ${params}`,
      { cause },
    );
  }
}
