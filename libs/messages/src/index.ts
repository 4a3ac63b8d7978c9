export { flattenDictionary } from './dictionary/flatten-dictionary';
export type { Dictionary, FlatDictionary } from './dictionary/flatten-dictionary';
export { I18nError } from './errors/i18n-error';
export { cachedIntl as internalCachedIntl } from './formatting/cached-intl';
export { compileMessage } from './formatting/compile-message';
export type {
  CompiledMessage,
  MessageCompiler,
  MessageFormatter,
  MessageParams,
  MessageSyntax,
  PlaceholderResolver,
} from './formatting/compiled-message';
export { KeyParam as InternalKeyParam } from './formatting/key-param';
export { printParam as internalPrintParam } from './formatting/print-param';
export { languageDirection } from './language/language-direction';
export { languageLineage, matchLanguage, sameLanguage } from './language/match-language';
export { toLocale } from './language/to-locale';
export { icuCompiler } from './options/icu-compiler';
export type { IcuOptions, SkeletonParser } from './options/icu-options';
export type {
  BuiltInSyntax,
  MessageArgument,
  MessagePart,
  ParseOptions,
} from './parsing/message-part';
export { parseMessage } from './parsing/parse-message';
