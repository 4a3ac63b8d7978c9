import type { BuiltInSyntax } from 'ngx-i18n-store/messages';
import { allPieces, BUILT_IN_TAGS, namesOf, renamed, type Phrase } from './phrase';
import { printMessage } from './print-message';

/** If a message is a phrase but for what it calls the params and tags, its name for each. */
export function namesIn(
  message: string,
  phrase: Phrase,
  syntax: BuiltInSyntax,
): Map<string, string> | undefined {
  if (printMessage(phrase, syntax) === message) return new Map();
  // A built-in tag may have no template, and so cannot go by another name.
  const tags = allPieces(phrase).flatMap((piece) =>
    typeof piece !== 'string' && piece.kind === 'tag' ? piece.name : [],
  );
  const own = namesOf(phrase).filter(
    (name) => !(tags.includes(name) && BUILT_IN_TAGS.includes(name)),
  );
  const groupOf = (name: string): string =>
    own.includes(name) ? `zq${own.indexOf(name)}qz` : name;
  const seen = new Set<string>();
  const pattern = (printMessage(renamed(phrase, groupOf), syntax) ?? '')
    .replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
    .replace(/zq\d+qz/g, (group) => {
      if (seen.has(group)) return `\\k<${group}>`;
      seen.add(group);
      return `(?<${group}>[a-zA-Z]\\w*)`;
    });
  const groups = new RegExp(`^${pattern}$`).exec(message)?.groups;
  if (!groups) return undefined;
  const names = new Map(own.map((name) => [name, groups[groupOf(name)] ?? name]));
  const isUsable = ([name, found]: [string, string]): boolean =>
    !tags.includes(name) || !BUILT_IN_TAGS.includes(found);
  return new Set(names.values()).size === names.size && [...names].every(isUsable)
    ? names
    : undefined;
}
