/** `de-CH` has only the messages that differ from `de`. */
export const LANGUAGES = ['en', 'de', 'de-CH', 'pl', 'ar', 'ja'] as const;
