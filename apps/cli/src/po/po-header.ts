import type { PoEntry } from './po-entry';

/** Says that a file's contexts are keys, and not hints that tell two equal sources apart. */
export const KEYED = { name: 'X-Message-Keys', value: 'msgctxt' };

/** The number of the export that last changed a file, and the path that it wrote to. */
export const STAMP = 'X-Export';

const SCRIPTS: Readonly<Record<string, string>> = {
  latin: 'Latn',
  latn: 'Latn',
  cyrillic: 'Cyrl',
  devanagari: 'Deva',
};

export function headerValue(header: PoEntry | undefined, name: string): string | undefined {
  return (
    lineOf(name)
      .exec(header?.msgstr[0] ?? '')?.[1]
      ?.trim() || undefined
  );
}

export function withHeaderValue(header: PoEntry, name: string, value: string): PoEntry {
  const [text = ''] = header.msgstr;
  const line = `${name}: ${value}`;
  const changed = lineOf(name).test(text)
    ? text.replace(lineOf(name), () => line)
    : `${text.replace(/[^\n]$/, '$&\n')}${line}\n`;
  return { ...header, msgstr: [changed] };
}

/** The tag for one of gettext's locales, such as `sr-Latn-RS` for `sr_RS.UTF-8@latin`. */
export function tagOfLocale(locale: string): string {
  const [, language, rest = '', modifier = ''] =
    /^([a-z]{2,3})([-_][\w-]+)?(?:\.[\w-]+)?(?:@(\w+))?$/i.exec(locale) ?? [];
  if (!language) return locale;
  const script = SCRIPTS[modifier.toLowerCase()];
  const variant = script || modifier === 'euro' ? '' : modifier.slice(0, 8);
  return [language, script, ...rest.split(/[-_]/), variant].filter(Boolean).join('-');
}

function lineOf(name: string): RegExp {
  return new RegExp(`^[ \\t]*${name}[ \\t]*:(.*)$`, 'im');
}
