import { messageError } from '../errors/message-error';
import { cachedIntl } from '../formatting/cached-intl';
import { RULES_SELECTOR } from '../formatting/rules-selector';
import type { MessagePart } from '../parsing/message-part';

/** Throws on a plural branch that the language can never choose. */
export function checkPluralKeys(parts: readonly MessagePart[], language: string): void {
  for (const part of parts) {
    if (typeof part === 'string') continue;
    part.branches?.forEach((branch, selector) => {
      checkPluralKeys(branch, language);
      if (part.type === 'select' || selector.startsWith('=')) return;
      const rules = `${part.branches?.get(RULES_SELECTOR) ?? language}`;
      const known = categories(rules, part.type === 'plural' ? 'cardinal' : 'ordinal');
      if (!known.includes(selector)) {
        throw messageError(
          'invalid-message',
          `"${rules}" has no ${part.type} category "${selector}", only ${known.join(', ')}`,
        );
      }
    });
  }
}

function categories(language: string, type: Intl.PluralRuleType): string[] {
  return cachedIntl(
    language,
    `${type} categories`,
    (locale) => new Intl.PluralRules(locale, { type }).resolvedOptions().pluralCategories,
  );
}
