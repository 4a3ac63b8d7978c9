import { isBox } from '../../text/element-kinds';
import type { Container, Span } from '../../text/nodes';
import type { Passage } from '../../text/passages';

/** Which part of which of Angular's messages a draft is. */
export interface Origin extends Span {
  /** Where the element or attribute with the mark starts. Absent for a text that has none. */
  readonly marked?: number;
  /** Where the element or block starts whose content it is, if that lies inside the marked one. */
  readonly holder?: number;
  /** Where the elements around it start, which a translation may name but the message does not. */
  readonly around?: readonly number[];
  readonly keepsSpace: boolean;
  /** Whether the template keeps white space before and after it, or needs none. */
  readonly hasSpace: { readonly before: boolean; readonly after: boolean };
}

export function originOf(passage: Passage): Origin {
  if (passage.kind !== 'sentence') {
    const marked = passage.kind === 'attribute' && passage.mark ? passage.start : undefined;
    return {
      start: passage.start,
      end: passage.end,
      marked,
      keepsSpace: true,
      hasSpace: { before: false, after: false },
    };
  }
  const { marked, isAllMarked, parent, start, end } = passage;
  const around: number[] = [];
  for (let each: Container | undefined = parent; each && each.kind !== 'root'; each = each.parent)
    around.push(each.start);
  const isInBox = parent.kind === 'element' && isBox(parent) && !parent.keepsSpace;
  const spaces = parent.children.filter((node) => node.kind === 'space' && node.text);
  return {
    start,
    end,
    marked: marked?.start,
    holder: isAllMarked ? undefined : around[0],
    around,
    keepsSpace: parent.keepsSpace,
    hasSpace: {
      before:
        spaces.some((space) => space.end === start) || (isInBox && parent.content.start === start),
      after: spaces.some((space) => space.start === end) || (isInBox && parent.content.end === end),
    },
  };
}
