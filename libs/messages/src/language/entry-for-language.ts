import { sameLanguage } from './match-language';

/** The entry of an object whose keys are tags, whatever their case or `_`. */
export function entryForLanguage<T>(
  byLanguage: Readonly<Record<string, T>>,
  language: string,
): T | undefined {
  return Object.entries(byLanguage).find(([tag]) => sameLanguage(tag, language))?.[1];
}
