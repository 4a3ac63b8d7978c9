import { I18nError } from 'ngx-i18n-store/messages';

import type { LoadError, LoadTarget } from './load';

declare const ngDevMode: unknown;

const REMEDIES = {
  'load-failed':
    "Check that the file is among the build's assets and holds a JSON object, and that no HTTP interceptor waits for the application to start. The next switch, visit or reload() tries again.",
  'no-dictionary':
    'Add its root dictionary, take it off `languages`, or set `loader: null` if there are no root dictionaries.',
  'unsupported-language': 'Pass a well-formed tag that matches one of `languages`.',
  'missing-key': 'Add it to a dictionary, or load the scope that holds it.',
  'missing-param': 'Pass the param, or take its placeholder out of the message.',
  'reference-limit':
    'References must not form a cycle, lie over 20 deep or expand past 1 MB. Write the text out.',
  'invalid-message': '',
  'callback-failed': 'The store went on without it. Catch the error in your function.',
};

export type StoreErrorCode = keyof typeof REMEDIES;

/** Builds an error of the store's core. A production build drops the remedies and keeps the rest. */
export function storeError(code: StoreErrorCode, problem: string, cause?: unknown): I18nError {
  const remedy =
    typeof ngDevMode === 'undefined' || ngDevMode ? ` ${REMEDIES[code]}`.trimEnd() : '';
  return new I18nError(code, `${problem.replace(/\.$/, '')}.${remedy}`, { cause });
}

export function unsupported(tag: string): I18nError {
  return storeError('unsupported-language', `The language "${tag}" is not on offer`);
}

/** For a throw in the application's code. */
export function callbackError(subject: string, cause: unknown): I18nError {
  return storeError('callback-failed', `${subject} threw: ${describe(cause)}`, cause);
}

export function loadError(
  code: 'load-failed' | 'no-dictionary',
  target: LoadTarget,
  cause: unknown,
): LoadError {
  const { language, scope } = target;
  const subject = scope ? `"${scope}"` : 'the root dictionary';
  const problem = `Could not load ${subject} for "${language}": ${describe(cause)}`;
  return Object.assign(storeError(code, problem, cause), target);
}

/** What a thrown value says. `HttpErrorResponse` has a message but is no `Error`. */
export function describe(cause: unknown): string {
  return (cause as Error | undefined)?.message ?? String(cause);
}
