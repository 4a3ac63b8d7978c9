import {
  type BuiltInSyntax,
  internalRulesSelector as RULES_SELECTOR,
  type MessagePart,
  parseMessage,
} from 'ngx-i18n-store/messages';

const PLURAL_START = /,\s*(?:plural|selectordinal)\s*,\s*(?:offset\s*:\s*\d+\s*)?/g;

/**
 * Has a message name its own language, for when it stands in another's dictionary. The name is a
 * branch for a number that nobody counts to, so any reader of ICU still takes the message.
 */
export function keepPluralRules(message: string, language: string, syntax: BuiltInSyntax): string {
  let marked = message;
  // From the end, so that the earlier positions stay right.
  for (const match of [...message.matchAll(PLURAL_START)].reverse()) {
    const end = match.index + match[0].length;
    const attempt = `${marked.slice(0, end)}${RULES_SELECTOR}{${language}} ${marked.slice(end)}`;
    // The match may lie in quoted text, or in a message that is not ICU.
    if (marksIn(attempt, syntax) > marksIn(marked, syntax)) marked = attempt;
  }
  return marked;
}

function marksIn(message: string, syntax: BuiltInSyntax): number {
  const countIn = (parts: readonly MessagePart[]): number =>
    parts
      .flatMap((part) => (typeof part === 'string' ? [] : [...(part.branches ?? [])]))
      .reduce(
        (sum, [selector, branch]) => sum + Number(selector === RULES_SELECTOR) + countIn(branch),
        0,
      );
  try {
    return countIn(parseMessage(message, syntax));
  } catch {
    // `check` reports a broken message.
    return 0;
  }
}
