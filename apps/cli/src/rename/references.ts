import { parseMessage } from 'ngx-i18n-store/messages';
import type { Findings, Place } from '../code/findings';
import type { Scope } from '../dictionaries/dictionary-folder';
import { messageArguments } from '../dictionaries/message-arguments';
import { referencesIn } from '../dictionaries/own-keys';
import type { Renaming } from './renaming';

export interface ReferenceContext {
  readonly renaming: Renaming;
  readonly findings: Findings;
  /** Whether a key has a message, under its old name. */
  exists(key: string): boolean;
  /** The code from a place on, for a few lines. */
  codeAt(place: Place): string;
}

/** A message with `{{ old }}` renamed, and the names in it that may be a reference or a param. */
export function renameReferences(
  message: string,
  key: string,
  scope: Scope,
  context: ReferenceContext,
): { text: string; unsure: string[] } {
  const { renaming, findings, exists } = context;
  const hasReferences = scope.syntax === 'auto' || findings.usesTransloco;
  const names = hasReferences
    ? referencesIn(message).filter((name) => renaming.covers(name) && exists(name))
    : [];
  const kinds = new Map(
    names
      .filter((name) => isInterpolated(name, message))
      .map((name) => [name, kindOf(name, key, context)]),
  );
  const text = message.replace(
    /(\{\{\s*)([^{}\s]+)(?=\s*\}\})/g,
    (all, start: string, name: string) =>
      kinds.get(name) === 'reference' ? start + renaming.of(name) : all,
  );
  return { text, unsure: [...kinds].filter(([, kind]) => kind === 'unsure').map(([name]) => name) };
}

/** In `other {{name}}`, the outer braces are those of a branch. */
function isInterpolated(name: string, message: string): boolean {
  try {
    return messageArguments(parseMessage(message)).some(
      (each) => each.type === '{{' && each.name === name,
    );
  } catch {
    return true;
  }
}

/** `{{ name }}` takes a param before a key, so it depends on what the code passes with the message. */
function kindOf(
  name: string,
  key: string,
  { findings, codeAt }: ReferenceContext,
): 'param' | 'reference' | 'unsure' {
  const [first = ''] = name.split('.');
  const last = key.split('.').at(-1) ?? '';
  const passed = findings.keys
    .filter((use) => use.key === key)
    .map((use) => {
      const code = codeAt(use);
      const after = code.slice(Math.max(code.indexOf(last), 0));
      return /^[^\s'"`]*['"`]?\s*(?:\)?\s*\|\s*transl\w+\s*:|,|"?\s[^<>]*?Params\]=")\s*([^]*)/.exec(
        after,
      )?.[1];
    });
  const isNamed = (params: string): boolean =>
    params
      .split('}')[0]
      ?.split(/[^\w$]+/)
      .includes(first) ?? false;
  if (passed.some((params) => params && /^(\(\)\s*=>\s*\()?\{/.test(params) && isNamed(params)))
    return 'param';
  const isHidden = passed.some(
    (params) => params && !/^(\(\)\s*=>\s*\()?\{(?![^}]*\.\.\.)/.test(params),
  );
  return isHidden || (!passed.length && first === name) ? 'unsure' : 'reference';
}
