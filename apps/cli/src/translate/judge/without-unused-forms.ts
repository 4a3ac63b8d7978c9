import {
  internalJoinParts as joinParts,
  internalPiecesToParts as piecesToParts,
  internalScanContent as scanContent,
  type Content,
  type InternalPiece as Piece,
} from 'ngx-i18n-store/formats';
import { pluralForms, ruleType } from '../../languages/plural-forms';

const CATEGORY = /^(zero|one|two|few|many)$/;

/** Drops the branches that a language never takes, such as the `one` that a model keeps in Japanese. */
export function withoutUnusedForms(content: Content, language: string): Content {
  const trim = (piece: Piece): Piece => {
    if (piece.kind !== 'choice') return piece;
    const isUsed = (selector: string): boolean =>
      piece.type === 'select' ||
      !CATEGORY.test(selector) ||
      pluralForms(language, ruleType(piece.type)).has(selector);
    const branches = piece.branches
      .filter(({ selector }) => isUsed(selector))
      .map((branch) => ({ ...branch, pieces: branch.pieces.map(trim) }));
    return { ...piece, branches };
  };
  return joinParts(piecesToParts(scanContent(content).map(trim)));
}
