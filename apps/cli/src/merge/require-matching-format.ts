import { I18nError } from 'ngx-i18n-store/messages';
import {
  FORMAT_NAMES,
  type CatalogueFile,
  type ExistingCatalogue,
} from '../catalogues/catalogue-file';

const TRANSLATED_AS: Readonly<Record<string, string>> = { xmb: 'XTB', po: 'PO' };

/** Refuses a translation that has no room for what its master holds. Versions of XLIFF may mix. */
export function requireMatchingFormat(master: ExistingCatalogue, file: CatalogueFile): void {
  const languages = new Set(file.catalogue?.units.map((unit) => unit.file?.targetLanguage));
  languages.delete(undefined);
  if (languages.size > 1) {
    const problem = `${file.path} holds ${[...languages].join(' and ')}. Give each language its own file, with convert.`;
    throw new I18nError('ambiguous-input', problem);
  }
  const format = file.catalogue?.format;
  const wanted = TRANSLATED_AS[master.catalogue.format] ?? 'XLIFF';
  if (!format || FORMAT_NAMES[format].startsWith(wanted)) return;
  throw new I18nError(
    'invalid-catalogue',
    `${file.path} is ${FORMAT_NAMES[format]}, but a translation of ${master.path} must be ${wanted}. Convert it first.`,
  );
}
