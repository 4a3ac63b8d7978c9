import {
  I18nError,
  internalLanguageLineage as languageLineage,
  internalSameLanguage as sameLanguage,
} from 'ngx-i18n-store/messages';
import { existsSync, readdirSync } from 'node:fs';
import { posix } from 'node:path';
import { portablePath } from '../files/portable-path';
import type { Config } from '../project/config';
import { isLanguage, isPseudoLanguage, spellAs } from '../project/languages';
import {
  openCatalogueFile,
  readCatalogueFile,
  type CatalogueFile,
  type ExistingCatalogue,
} from './catalogue-file';

/** A master such as `messages.xlf`, and its translations, such as `messages.de.xlf`. */
export interface CatalogueSet {
  readonly master: ExistingCatalogue;
  readonly sourceLanguage: string;
  /** The languages that have a file or are configured, without pseudo-languages. */
  readonly languages: readonly string[];
  isSourceLanguage(language: string): boolean;
  open(language: string): Promise<CatalogueFile>;
}

export async function readCatalogueSet(path: string, config: Config): Promise<CatalogueSet> {
  const master = await readCatalogueFile(path, config.encoding);
  const { format } = master.catalogue;
  if (format === 'xtb') {
    throw new I18nError('invalid-catalogue', `${path} holds no source text. Give its XMB file.`);
  }
  const { dir, name, ext } = posix.parse(path);
  const extension = format === 'xmb' ? '.xtb' : ext;
  const languagesIn = (folder: string): string[] =>
    (existsSync(folder) ? readdirSync(folder).sort() : [])
      .filter((file) => file.startsWith(`${name}.`) && file.endsWith(extension))
      .map((file) => file.slice(name.length + 1, -extension.length))
      .filter(isLanguage);

  const usual = [portablePath(dir), portablePath(config.folder, 'src/locale')];
  const folder = config.translations ?? usual.find((each) => languagesIn(each).length) ?? dir;
  const present = languagesIn(portablePath(folder));
  const spelt = (language: string): string => spellAs(language, present);
  const sourceLanguage = config.sourceLanguage ?? master.catalogue.sourceLanguage ?? 'en';
  const languages = new Set([...(config.languages ?? []).map(spelt), ...present]);
  return {
    master,
    sourceLanguage,
    languages: [...languages].filter((language) => !isPseudoLanguage(language)),
    // Angular calls the source en-US by default, while its file is usually messages.en.xlf.
    isSourceLanguage: (language) =>
      languageLineage(sourceLanguage).some((tag) => sameLanguage(tag, language)),
    open: (language) =>
      openCatalogueFile(
        portablePath(folder, `${name}.${spelt(language)}${extension}`),
        config.encoding,
      ),
  };
}
