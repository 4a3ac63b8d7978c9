/** The rules of `check`, each with its default level. */
export const RULES = {
  'missing-key': 'error',
  'missing-translation': 'error',
  'duplicate-key': 'error',
  'invalid-message': 'error',
  'param-mismatch': 'error',
  'tag-mismatch': 'error',
  'invalid-target': 'error',
  'unused-key': 'warning',
  'extra-key': 'warning',
  'plural-forms': 'warning',
  apostrophe: 'warning',
  'empty-translation': 'warning',
  'outdated-translation': 'warning',
  'scope-not-loaded': 'warning',
  'hard-coded-text': 'off',
} as const;

export type Rule = keyof typeof RULES;

/** A sound project may have these, so `--strict` counts them only where their level is set. */
export const ADVISORY_RULES: readonly Rule[] = [
  'empty-translation',
  'outdated-translation',
  'scope-not-loaded',
];

export interface Problem {
  /** Absent for a problem between the code and the source language. */
  readonly language?: string;
  readonly rule: Rule;
  readonly file: string;
  readonly line: number;
  readonly key: string;
  readonly message: string;
}

export type Finding = readonly [rule: Rule, message: string];
