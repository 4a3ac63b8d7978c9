import { DictionaryFolder } from '../dictionaries/dictionary-folder';
import { portablePath } from '../files/portable-path';
import { Languages } from '../languages/languages';
import type { Terminal } from '../program/terminal';
import type { Config } from '../project/config';
import { findDictionaries } from '../project/project';
import type { Sources } from './scripts/sources';
import { sourceLocaleOf } from './localize/existing-translations';

/**
 * The project's dictionaries, with the language of its templates as their source. After
 * `ng add --languages=de,en` that is German, though the other commands would take English.
 */
export async function openDictionaries(
  config: Config,
  { scripts }: Sources,
  terminal: Terminal,
): Promise<DictionaryFolder> {
  const path = findDictionaries(config) ?? portablePath(config.folder, 'public/i18n');
  const read = (sourceLanguage?: string): Promise<DictionaryFolder> =>
    DictionaryFolder.read(path, { ...config, sourceLanguage }, terminal);
  if (config.sourceLanguage) return read(config.sourceLanguage);

  // To learn which languages there are, name a source that cannot be taken for one of them.
  const sizes = (await read('zxx')).sizes();
  const locale = sourceLocaleOf(config);
  if (locale)
    return read(
      new Languages([...sizes.keys()], config.languageMap).find(locale, {
        where: 'sourceLocale',
      }) ?? locale,
    );
  const started = [...sizes].filter(([, size]) => size);
  const code = scripts.map(({ file }) => file.text).join('\n');
  if (!started.length)
    return read(/provideI18nStore\(\s*\{[^{}]*?\bdefaultLanguage:\s*['"]([\w-]+)/.exec(code)?.[1]);
  return read(started.length === 1 ? started[0]?.[0] : undefined);
}
