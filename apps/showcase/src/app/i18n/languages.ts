/**
 * `de-CH` has only the messages that differ from `de`, and those with amounts: a message formats
 * its numbers as the language does that it was found in.
 */
export const LANGUAGES = ['en', 'de', 'de-CH', 'pl', 'ar', 'ja'] as const;
