import { mendApostrophes } from '../check/check-message';

/**
 * A file of gettext's own kind prints the apostrophes of `'{path}'`, where ICU would quote. A text
 * with a plural or select in it is ICU all the same.
 */
export function textToMessage(text: string, isKeyed: boolean): string {
  return isKeyed || hasChoice(text) ? text : mendApostrophes(text, 'auto');
}

export function messageToText(message: string, isKeyed: boolean): string {
  const text = message.replaceAll("''", "'");
  return textToMessage(text, isKeyed) === message ? text : message;
}

export function hasChoice(message: string): boolean {
  return /\{[^{}]+,\s*(plural|select)/.test(message);
}
