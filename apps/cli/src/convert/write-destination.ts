import { I18nError } from 'ngx-i18n-store/messages';
import type { Proposal } from '../gate/proposal';
import { languageInName } from '../languages/language-in-name';
import { Languages } from '../languages/languages';
import { isTemplateName } from '../po/is-po';
import type { Conversion } from './conversion';
import type { Destination } from './destination';
import { isSheet } from './file-format';
import { writeCatalogueFile } from './write-catalogue-file';
import { writeDictionary, writeFolder } from './write-dictionaries';
import { writeCsv, writeXlsx } from './write-sheet';
import { writeTranslation } from './write-translation';

/** The changes that put the table into its destination. */
export async function writeDestination(
  destination: Destination,
  conversion: Conversion,
): Promise<Proposal[]> {
  const { path: pattern, format, isFolder, catalogues, folder } = destination;
  const { sourceLanguage, terminal, table } = conversion;
  if (pattern && isFolder) return writeFolder(pattern, folder, conversion);
  const write = (
    path: string,
    language: string,
    languages: readonly string[],
  ): Promise<Proposal[]> => {
    if (catalogues) return writeTranslation(catalogues, language, conversion);
    if (format === 'json') return writeDictionary(path, language, folder, conversion);
    if (format === 'csv') return writeCsv(path, { ...conversion, languages });
    if (format === 'xlsx') return writeXlsx(path, { ...conversion, languages });
    return writeCatalogueFile(path, format, language, conversion);
  };

  const isMaster = format === 'xmb' || isTemplateName(pattern ?? '');
  let languages = isMaster ? [sourceLanguage] : conversion.languages;
  if (pattern && !pattern.includes('{language}')) {
    if (isTemplateName(pattern)) return write(pattern, sourceLanguage, languages);
    const owner = catalogues?.languages.find((tag) => catalogues.pathOf(tag) === pattern);
    const language = isSheet(format) ? '' : soleLanguage(pattern, owner, languages, sourceLanguage);
    return write(pattern, language, languages);
  }
  // The code owns the source texts of catalogues, so only a file of their own takes edits to them.
  if (catalogues && !conversion.asked.includes(sourceLanguage)) {
    languages = languages.filter((language) => language !== sourceLanguage);
  }
  const changes: Proposal[] = [];
  for (const [index, language] of languages.entries()) {
    terminal.progress('Converting languages', index, languages.length);
    const path = pattern?.replaceAll('{language}', language) ?? '';
    changes.push(...(await write(path, language, [...new Set([sourceLanguage, language])])));
  }
  if (catalogues && !languages.length) table.warnings.push('The input has no translation.');
  return changes;
}

/** The language that a file with room for only one is meant to get. */
function soleLanguage(
  path: string,
  owner: string | undefined,
  languages: readonly string[],
  source: string,
): string {
  const resolver = new Languages(languages);
  const inName = owner ?? languageInName(path, resolver);
  const named = inName && resolver.find(inName, { where: path });
  if (named) return named;
  const [only = source, ...others] = languages.filter((language) => language !== source);
  if (!others.length && !inName) return only;
  throw new I18nError(
    'ambiguous-input',
    `${path} takes one language${inName ? `, by its name "${inName}"` : ''}, and there is ${languages.join(', ')}. Put {language} into the name, or pass --languages.`,
  );
}
