import type { Origin } from './origin';
import type { TargetNode } from './read-target';

type Holder = Extract<TargetNode, { kind: 'holder' }>;

/** A translation without the elements that stay in the template, and the white space on their far side. */
export function unwrapped(nodes: readonly TargetNode[], origin: Origin): readonly TargetNode[] {
  const { first, last, wrapper } = survey(nodes, origin);
  if (wrapper && first === last) return unwrapped(wrapper.children, origin);
  const start = nodes.findLastIndex((node, index) => index < first && isOutside(node, origin)) + 1;
  const end = nodes.findIndex((node, index) => index > last && isOutside(node, origin));
  return nodes
    .slice(start, end < 0 ? undefined : end)
    .flatMap((node) => (node === wrapper ? unwrapped(wrapper.children, origin) : node));
}

/** Whether a translation has text on the far side of an element that would stay in the template. */
export function isRearranged(nodes: readonly TargetNode[], origin: Origin): boolean {
  const { first, last, wrapper } = survey(nodes, origin);
  if (wrapper && (first !== last || isRearranged(wrapper.children, origin))) return true;
  return nodes.some((node, index) => {
    if (node === wrapper || !isOutside(node, origin)) return false;
    return node.offset < origin.start ? index > first : index < last;
  });
}

/** Where the message's own text starts and ends, and the element around it if there is one. */
function survey(
  nodes: readonly TargetNode[],
  origin: Origin,
): { first: number; last: number; wrapper?: Holder } {
  const wrapper = nodes
    .filter((node) => isOutside(node, origin))
    .find(({ offset }) => origin.around?.includes(offset));
  const isOwn = (node: TargetNode): boolean =>
    typeof node === 'string' ? /\S/.test(node) : node === wrapper || !isOutside(node, origin);
  return { first: nodes.findIndex(isOwn), last: nodes.findLastIndex(isOwn), wrapper };
}

function isOutside(node: TargetNode, { start, end }: Origin): node is Holder {
  return (
    typeof node !== 'string' &&
    node.kind === 'holder' &&
    (node.offset < start || node.offset >= end)
  );
}
