import {
  internalJoinTokens as joinTokens,
  type InternalToken as Token,
} from 'ngx-i18n-store/formats';
import { parseMessage, type BuiltInSyntax, type MessagePart } from 'ngx-i18n-store/messages';
import { allPieces, BUILT_IN_TAGS, type Phrase } from './phrase';

/** What a message means: its texts, with a mark for each param and branch. */
type Meaning = string;

/**
 * Writes a phrase in the plainest form that the store reads back as that phrase.
 * Gives `undefined` if the syntax has none.
 */
export function printMessage(phrase: Phrase, syntax: BuiltInSyntax): string | undefined {
  if (hasTextLikeTag(phrase)) return undefined;
  const hasChoice = allPieces(phrase).some(
    (piece) => typeof piece !== 'string' && piece.kind === 'choice',
  );
  const param = (name: string): string =>
    hasChoice || syntax === 'icu' ? `{${name}}` : `{{${name}}}`;

  const tokensOf = (own: Phrase): Token[] =>
    own.flatMap((piece): Token | Token[] => {
      if (typeof piece === 'string') return { kind: 'text', raw: piece };
      if (piece.kind === 'param') return { kind: 'syntax', raw: param(piece.name) };
      if (piece.kind === 'tag') {
        const { name, children } = piece;
        return tokensOf(children ? [`<${name}>`, ...children, `</${name}>`] : [loneTag(name)]);
      }
      const branches = piece.branches.map(([selector, branch]) => {
        const tokens: Token[] = [...tokensOf(branch), { kind: 'syntax', raw: '}' }];
        return `${selector} {${joinTokens(tokens, piece.type !== 'select')}`;
      });
      return { kind: 'syntax', raw: `{${piece.name}, ${piece.type}, ${branches.join(' ')}}` };
    });

  const tokens = tokensOf(phrase);
  const forms = [
    tokens.map(({ raw }) => raw).join(''),
    joinTokens(tokens, false),
    tokens.map(({ kind, raw }) => (kind === 'text' ? quoteWhole(raw) : raw)).join(''),
  ];
  const wanted = meaningOfPhrase(phrase);
  return forms.find((form) => meaningOfMessage(form, syntax) === wanted);
}

function loneTag(name: string): string {
  return name === 'br' ? '<br>' : `<${name}/>`;
}

/** Under `auto`, `'{name}'` is read as ICU, while `'{'name'}'` is not. */
function quoteWhole(text: string): string {
  return text.replaceAll("'", "''").replace(/[{}](?:[^]*[{}])?/, "'$&'");
}

/** A message has no way to write `<b>` as text where it also has tags. */
function hasTextLikeTag(phrase: Phrase): boolean {
  const pieces = allPieces(phrase);
  const tags = pieces.flatMap((piece) =>
    typeof piece !== 'string' && piece.kind === 'tag' ? piece.name : [],
  );
  const text = pieces.filter((piece) => typeof piece === 'string').join('');
  const names = Array.from(text.matchAll(/<\/?([a-z][\w-]*)\s*\/?>/gi), ([, name = '']) => name);
  return (
    tags.length > 0 && names.some((name) => tags.includes(name) || BUILT_IN_TAGS.includes(name))
  );
}

function meaningOfPhrase(phrase: Phrase): Meaning {
  const meanings = phrase.map((piece) => {
    if (typeof piece === 'string') return piece;
    if (piece.kind === 'param') return mark(piece.name);
    if (piece.kind === 'choice')
      return mark(
        piece.name,
        piece.branches.map(([selector, own]) => [selector, meaningOfPhrase(own)]),
      );
    const { name, children } = piece;
    return children ? `<${name}>${meaningOfPhrase(children)}</${name}>` : loneTag(name);
  });
  return meanings.join('');
}

function meaningOfMessage(message: string, syntax: BuiltInSyntax): Meaning | undefined {
  const ofParts = (parts: readonly MessagePart[]): Meaning =>
    parts
      .map((part) => {
        if (typeof part === 'string') return part;
        const branches = part.branches && [...part.branches];
        return mark(
          part.name,
          branches?.map(([selector, own]) => [selector, ofParts(own)]),
        );
      })
      .join('');
  try {
    return ofParts(parseMessage(message, syntax));
  } catch {
    return undefined;
  }
}

function mark(name: string, branches?: readonly (readonly string[])[]): Meaning {
  return `\0${JSON.stringify([name, branches])}\0`;
}
