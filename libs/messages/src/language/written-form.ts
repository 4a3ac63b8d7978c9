import { cachedIntl } from '../formatting/cached-intl';

/** A tag's language and likely script, as `zh-Hant` for `zh-TW`. A tag that `Intl` refuses stays as it is. */
export function writtenForm(tag: string): string {
  return cachedIntl(tag, 'script', (name) => {
    const { language, script } = new Intl.Locale(name).maximize();
    return name === 'und' ? tag : `${language}-${script}`;
  });
}
