import type { Content, Placeholder } from '../catalogue';
import { hexCode, NOT_IN_XML } from '../xml/markup';
import { joinParts, placeholdersOf } from './content';
import { placeholderOfTag, PlaceholderNames, readTag } from './placeholder-names';
import { isAngularVariable, placeholderText, PLAIN_INTERPOLATION } from './placeholder-text';
import { choiceParts, scanContent, type Piece, type TextPiece } from './scan-content';

/**
 * Turns a message into content in which params and tags are placeholders, so that a translator's
 * tool protects them. `sourceMessage` and `targetMessage` give the message back exactly.
 *
 * @param source For a target, the unit's source, whose placeholders it then shares.
 * @example
 * messageToContent('Hi {{name}}'); // ['Hi ', { name: 'INTERPOLATION', text: '{{name}}' }]
 */
export function messageToContent(message: string, source: Content = []): Content {
  const known = placeholdersOf(source);
  const names = new PlaceholderNames(known.map(({ name }) => name));
  const twins = new Map<string, Placeholder[]>();
  for (const placeholder of known.reverse()) {
    const text = placeholderText(placeholder);
    if (!twins.get(text)?.push(placeholder)) twins.set(text, [placeholder]);
  }

  function protect(piece: TextPiece): Placeholder {
    // Placeholders that read the same are dealt out in order, and the last one serves again.
    const queue = twins.get(piece.raw) ?? [];
    const twin = queue.length > 1 ? queue.pop() : queue[0];
    return twin ?? { name: names.shared(baseName(piece), piece.raw), text: piece.raw };
  }

  function write(pieces: Piece[], angular: boolean): Content {
    return pieces.flatMap((piece): Content => {
      if (piece.kind === 'placeholder') return [piece.placeholder];
      if (piece.kind === 'choice') {
        return choiceParts(piece, (branch) => write(branch, isAngularVariable(piece.name)));
      }
      // Angular's ICU knows no quoting, so this undoes what `targetMessage` added.
      if (angular && piece.kind === 'text') return [piece.raw.replace(/(?<!')''$/, "'")];
      if (angular && /^'#+'$/.test(piece.raw)) return [piece.raw.slice(1, -1)];
      const plain = piece.kind === 'text' || piece.kind === 'number' || NOT_IN_XML.test(piece.raw);
      return [plain ? piece.raw : protect(piece)];
    });
  }

  return joinParts(write(scanContent([message]), false).flatMap(liftForbiddenCharacters));
}

function baseName({ kind, raw }: TextPiece): string {
  if (kind === 'tag') return placeholderOfTag(readTag(raw));
  if (kind === 'syntax') return 'SYNTAX';
  return PLAIN_INTERPOLATION.test(raw) ? 'INTERPOLATION' : 'ARGUMENT';
}

/** A character that XML cannot hold travels as a placeholder that is named after it. */
export function liftForbiddenCharacters(part: string | Placeholder): Content {
  if (typeof part !== 'string' || !NOT_IN_XML.test(part)) return [part];
  return [...part].map((char) =>
    NOT_IN_XML.test(char) ? { name: `CHAR_${hexCode(char)}` } : char,
  );
}
