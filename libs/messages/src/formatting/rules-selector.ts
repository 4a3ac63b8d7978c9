/**
 * A plural's branch under this selector holds the language whose rules choose among the others.
 * `i18n-store build --fill` adds it to a message that it copies into another language's dictionary.
 */
export const RULES_SELECTOR = '=999999999999';
