export { catalogueLoader, type CatalogueReader } from './catalogue-loader';
export type { I18nDef } from './create-translator';
export { I18n, MISSING_TRANSLATION_STRATEGY } from './i18n';
export { withSourceText, type SourceTextOptions } from './with-source-text';
