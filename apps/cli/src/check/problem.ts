/** The rules of `check`, each with its default level. */
export const RULES = {
  'missing-key': 'error',
  'missing-translation': 'error',
  'duplicate-key': 'error',
  'invalid-message': 'error',
  'param-mismatch': 'error',
  'tag-mismatch': 'error',
  'unused-key': 'warning',
  'extra-key': 'warning',
  'plural-forms': 'warning',
  apostrophe: 'warning',
} as const;

export type Rule = keyof typeof RULES;

export interface Problem {
  readonly rule: Rule;
  readonly file: string;
  readonly line: number;
  readonly key: string;
  readonly message: string;
}

export type Finding = readonly [rule: Rule, message: string];
