import JSON5 from 'json5';
import { I18nError } from 'ngx-i18n-store/messages';
import type { TextFile } from '../files/text-file';

/** Reads JSON, with comments or as JSON5. A file with nothing in it is an empty object. */
export function parseJson({ path, text }: Pick<TextFile, 'path' | 'text'>): unknown {
  if (!text.trim()) return {};
  try {
    // Many times faster, and enough for most files.
    return JSON.parse(text);
  } catch {
    return parseJson5(path, text);
  }
}

function parseJson5(path: string, text: string): unknown {
  try {
    return JSON5.parse(text);
  } catch (cause) {
    const error = cause as SyntaxError & { lineNumber: number; columnNumber: number };
    const problem = error.message.replace(/^JSON5: | at \d+:\d+$/g, '');
    throw new I18nError(
      'invalid-json',
      `${path}:${error.lineNumber}:${error.columnNumber}: Found an ${problem}. Mend the JSON there; a comma or a quote may be missing before it.`,
      { cause },
    );
  }
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
