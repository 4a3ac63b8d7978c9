import { isKnownLanguage, localeOf, namesLanguage } from '../../languages/language-tag';

/** The codes of Google's table that are not a language's first subtag, by language and script. */
const GOOGLE_CODES: Readonly<Record<string, string>> = {
  'zh-Hans': 'zh-CN',
  'zh-Hant': 'zh-TW',
  'mni-Mtei': 'mni-Mtei',
  'ms-Arab': 'ms-Arab',
  'pa-Arab': 'pa-Arab',
  'kok-Deva': 'gom',
  'nb-Latn': 'no',
};
const GOOGLE_REGIONAL = ['pt-PT', 'fr-CA'];

/** The languages of DeepL's table, by the subtag that `Intl` gives them. */
const DEEPL_LANGUAGES = new Set(
  `ace af an ar as ay az ba be bg bho bn br bs ca ceb ckb cs cy da de el en eo es et eu fa fi fil fr
  ga gl gn gom gu ha he hi hr ht hu hy id ig is it ja jv ka kk ko kok ku ky la lb lmo ln lt lv mai mg
  mi mk ml mn mr ms mt my nb ne nl no oc om pa pag pam pl ps pt qu ro ru sa scn sk sl sq sr st su sv
  sw ta te tg th tk tn tr ts tt uk ur uz vi wo xh yi yue zh zu`.split(/\s+/),
);
/** Its codes that are not that subtag in capitals, by language and region or by language alone. */
const DEEPL_CODES: Readonly<Record<string, string>> = {
  'de-CH': 'DE-CH',
  'en-US': 'EN-US',
  'en-CA': 'EN-US',
  en: 'EN-GB',
  'es-ES': 'ES',
  es: 'ES-419',
  'fa-AF': 'PRS',
  fil: 'TL',
  'fr-CA': 'FR-CA',
  kok: 'GOM',
  ku: 'KMR',
  no: 'NB',
  'pt-BR': 'PT-BR',
  pt: 'PT-PT',
};

/** Google's code for a language, or `undefined` if it would answer in another script. */
export function googleLanguage(tag: string): string | undefined {
  const locale = standardLocale(tag);
  if (!locale) return undefined;
  const { language, region } = locale;
  const listed = GOOGLE_CODES[`${language}-${locale.maximize().script}`];
  if (listed) return listed;
  // The service has Manipuri only in Meitei, while its usual script is Bengali.
  if (!hasUsualScript(locale) || language === 'mni') return undefined;
  return GOOGLE_REGIONAL.find((code) => code === `${language}-${region}`) ?? language;
}

/** DeepL's code for a language to translate into, or `undefined` if it lacks it in its script. */
export function deeplLanguage(tag: string): string | undefined {
  const locale = standardLocale(tag);
  if (!locale || !DEEPL_LANGUAGES.has(locale.language)) return undefined;
  const { language, script, region } = locale.maximize();
  if (language === 'zh')
    return script === 'Hant' ? 'ZH-HANT' : script === 'Hans' ? 'ZH-HANS' : undefined;
  if (!hasUsualScript(locale)) return undefined;
  return DEEPL_CODES[`${language}-${region}`] ?? DEEPL_CODES[language] ?? language.toUpperCase();
}

/** A tag as `Intl` reads it, unless it is a code of the project's own. */
export function standardLocale(tag: string): Intl.Locale | undefined {
  return isMadeUp(tag) ? undefined : localeOf(tag);
}

export function unservedReason(tag: string): string {
  if (isMadeUp(tag)) {
    return `"${tag}" is no standard code. Map the standard one to it in the config, as in "languageMap": {"cs":"cz"} for Czech.`;
  }
  return `The service cannot write "${tag}", or not in its script. Try another --provider, or have a person translate it.`;
}

function hasUsualScript(locale: Intl.Locale): boolean {
  return locale.maximize().script === localeOf(locale.language)?.maximize().script;
}

/** All real codes of two letters are known, so `cz` is a project's own. */
function isMadeUp(tag: string): boolean {
  return namesLanguage(tag) && !isKnownLanguage(tag);
}
