import ts from 'typescript';
import { valueOf } from '../code/source-file';
import { checkAbsentMembers, subclasses } from '../moving/insides';
import type { Migration } from '../moving/migration';

/** The protected and private members of version 18's service that ours lacks. */
const ABSENT = new Set([
  '_additionalFallbackLangs',
  '_currentLang',
  '_fallbackLang',
  '_fallbackLangs',
  '_isLoading',
  '_onTranslationRefresh',
  'chainTranslationChange$',
  'changeLang',
  'getActiveRequestedLang',
  'hasTranslationInChain',
  'keyToObject',
  'lastUseLanguage',
  'loadingTranslations',
  'runInterpolationOnArray',
  'runInterpolationOnDict',
  'warnUnloadedInstantLang',
]);

/** Notes what reaches into the insides of version 18. */
export function checkUsageOf18(migration: Migration): void {
  checkAbsentMembers(migration, ABSENT);

  const text =
    'The service reads its text from the store, not through this. Use a loader or setTranslation().';
  for (const { base, name } of subclasses(migration)) {
    if (name === 'TranslateStore') migration.note(base, text);
  }
  for (const provider of migration.file.all(ts.isObjectLiteralExpression)) {
    const token = valueOf(provider, 'provide');
    if (token && migration.exportOf(token) === 'TranslateStore') migration.note(token, text);
  }
}
