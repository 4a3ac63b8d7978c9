import {
  internalPiecesToParts as piecesToParts,
  internalPublicName as publicName,
  internalScanContent as scanContent,
  internalTrimBranch as trimBranch,
  type Content,
  type InternalPiece as Piece,
} from 'ngx-i18n-store/formats';
import { NGSP } from '../../text/read-text';
import type { AngularMessage } from './angular-messages';

/** A translation, with the template's own nodes in the place of its placeholders. */
export type TargetNode =
  | string
  | { readonly kind: 'value'; readonly signature: string }
  | { readonly kind: 'holder'; readonly offset: number; readonly children: readonly TargetNode[] }
  | {
      readonly kind: 'icu';
      readonly offset: number;
      readonly cases: readonly (readonly [selector: string, nodes: readonly TargetNode[]])[];
    };

/** A translation that does not fit its source. Its message completes "It …". */
export class TargetFault extends Error {}

/**
 * @param icuAt Gives the translation of a plural or select, which Angular files as a message of its own.
 * @throws TargetFault
 */
export function readTarget(
  content: Content,
  { placeholders, variables }: AngularMessage,
  icuAt: (offset: number) => readonly TargetNode[],
): TargetNode[] {
  const seen = new Map<string, number>();

  function read(pieces: readonly Piece[], isInIcu: boolean): TargetNode[] {
    const open: { close?: string; nodes: TargetNode[] }[] = [{ nodes: [] }];
    const add = (...nodes: readonly TargetNode[]): unknown => open.at(-1)?.nodes.push(...nodes);

    function addPlaceholder(name: string): void {
      const placeholder = placeholders.get(name);
      if (name === open.at(-1)?.close) open.pop();
      else if (!placeholder)
        throw new TargetFault(`has ${name} where the source has no such thing`);
      else if (placeholder.kind === 'value') add(placeholder);
      else if (placeholder.kind === 'icu') add(...icuAt(placeholder.offset));
      else {
        const { offsets, close } = placeholder;
        const index = seen.get(name) ?? 0;
        seen.set(name, index + 1);
        const children: TargetNode[] = [];
        add({ kind: 'holder', offset: offsets[index] ?? offsets[0] ?? 0, children });
        if (close) open.push({ close, nodes: children });
      }
    }

    for (const piece of pieces) {
      const offset = piece.kind === 'choice' ? variables.get(piece.name) : undefined;
      if (piece.kind === 'choice' && offset !== undefined) {
        const cases = piece.branches.map(
          ({ selector, pieces }) => [selector, read(trimBranch(pieces), true)] as const,
        );
        add({ kind: 'icu', offset, cases });
      } else if (isInIcu && piece.kind === 'argument' && /^\{[A-Z][A-Z\d_]*\}$/.test(piece.raw)) {
        addPlaceholder(piece.raw.slice(1, -1));
      } else {
        for (const part of piecesToParts([piece])) {
          if (typeof part !== 'string') addPlaceholder(publicName(part.name));
          else if (variables.size && !isInIcu && /[{}]/.test(part))
            throw new TargetFault('has a broken plural or select');
          else add(part.replaceAll(NGSP, ' '));
        }
      }
    }
    const [root, unclosed] = open;
    if (unclosed) throw new TargetFault(`lacks ${unclosed.close}`);
    return root?.nodes ?? [];
  }

  return read(scanContent(content), false);
}

/** What a translation has inside the element or block that starts at an offset. */
export function contentAt(
  nodes: readonly TargetNode[],
  offset: number,
): readonly TargetNode[] | undefined {
  for (const node of nodes) {
    if (typeof node === 'string' || node.kind === 'value') continue;
    if (node.kind === 'holder' && node.offset === offset) return node.children;
    const inner = node.kind === 'holder' ? node.children : node.cases.flatMap(([, own]) => own);
    const found = contentAt(inner, offset);
    if (found) return found;
  }
  return undefined;
}
