export { flattenDictionary } from './dictionary/flatten-dictionary';
export type { Dictionary, FlatDictionary } from './dictionary/flatten-dictionary';
export { I18nError } from './errors/i18n-error';
export { compileMessage } from './formatting/compile-message';
export type {
  CompiledMessage,
  CompileOptions,
  MessageCompiler,
  MessageFormatter,
  MessageParams,
  MessageSyntax,
  PlaceholderResolver,
} from './formatting/compiled-message';
export { languageDirection } from './language/language-direction';
export { matchLanguage } from './language/match-language';
export { icuCompiler } from './options/icu-compiler';
export type { IcuOptions, SkeletonParser } from './options/icu-options';
export type {
  BuiltInSyntax,
  MessageArgument,
  MessagePart,
  ParseOptions,
} from './parsing/message-part';
export { parseMessage } from './parsing/parse-message';

// For this package's other entry points only. Names that start with `internal` may change in any release.
export { cachedIntl as internalCachedIntl } from './formatting/cached-intl';
export { KeyParam as InternalKeyParam } from './formatting/key-param';
export { RULES_SELECTOR as internalRulesSelector } from './formatting/rules-selector';
export { remember as internalRemember } from './formatting/remember';
export { printParam as internalPrintParam } from './formatting/print-param';
export { isCalendarDate as internalIsCalendarDate } from './formatting/calendar-date';
export type { MarkedFormat as InternalMarkedFormat } from './formatting/marked-format';
export { formatLocale as internalFormatLocale } from './language/format-locale';
export { entryForLanguage as internalEntryForLanguage } from './language/entry-for-language';
export {
  languageLineage as internalLanguageLineage,
  sameLanguage as internalSameLanguage,
} from './language/match-language';
export { toLocale as internalToLocale } from './language/to-locale';
export { splitSimple as internalSplitSimple } from './parsing/parse-message';
