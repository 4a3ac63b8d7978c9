import { internalToLocale as toLocale } from 'ngx-i18n-store/messages';

type Forms = ReadonlyMap<string, readonly number[]>;

const ORDER = ['zero', 'one', 'two', 'few', 'many', 'other'];
const formsByRules = new Map<string, Forms>();

export function pluralRules(language: string, type?: Intl.PluralRuleType): Intl.PluralRules {
  return new Intl.PluralRules(toLocale(language).baseName, { type });
}

/** A language's plural forms in CLDR's order, each with the numbers from 0 to 200 that take it. */
export function pluralForms(language: string, type: Intl.PluralRuleType = 'cardinal'): Forms {
  const known = formsByRules.get(`${language} ${type}`);
  if (known) return known;
  const rules = pluralRules(language, type);
  const own: string[] = rules.resolvedOptions().pluralCategories;
  const forms = new Map(ORDER.filter((form) => own.includes(form)).map((f) => [f, [] as number[]]));
  for (let number = 0; number <= 200; number++) forms.get(rules.select(number))?.push(number);
  formsByRules.set(`${language} ${type}`, forms);
  return forms;
}

/** Those that a message has to have: the forms that such a number takes, and `other`. */
export function neededForms(language: string, type?: Intl.PluralRuleType): Forms {
  const all = [...pluralForms(language, type)];
  return new Map(all.filter(([form, numbers]) => numbers.length || form === 'other'));
}

/** The rules that an ICU `plural` or `selectordinal` goes by. */
export function ruleType(icuType: string): Intl.PluralRuleType {
  return icuType === 'plural' ? 'cardinal' : 'ordinal';
}
