import type { Content, Placeholder } from '../catalogue';
import { joinParts } from './content';
import { choiceParts, scanContent, type Piece } from './scan-content';

/**
 * Rewrites the words of content and nothing else. `rewrite` is called for each branch of a plural
 * or select and for the text around them, and is given all syntax as placeholders to keep or move.
 *
 * @example
 * mapText(source, (run) => run.map((part) => (typeof part === 'string' ? part.toUpperCase() : part)));
 */
export function mapText(content: Content, rewrite: (run: Content) => Content): Content {
  function mapRun(pieces: Piece[]): Content {
    const hidden = new Map<Placeholder | string, Content>();
    const run = pieces.map((piece) => {
      if (piece.kind === 'text') return piece.raw;
      if (piece.kind === 'placeholder') return piece.placeholder;
      const isChoice = piece.kind === 'choice';
      const standIn = isChoice ? { name: 'ICU' } : { name: 'SYNTAX', text: piece.raw };
      hidden.set(standIn, isChoice ? choiceParts(piece, mapRun) : [piece.raw]);
      return standIn;
    });
    return rewrite(run).flatMap((part) => hidden.get(part) ?? part);
  }
  return joinParts(mapRun(scanContent(content)));
}
