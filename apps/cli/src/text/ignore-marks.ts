import { descendants, type Node, type Root } from './nodes';

export const IGNORE = /^\s*i18n-store-ignore(?![\w-])/;
const IGNORE_FILE = /^\s*i18n-store-ignore-file\b/;

/** Whether a comment marks the whole template. */
export function isLeftAlone({ children }: Root): boolean {
  return descendants(children).some(
    (node) => node.kind === 'comment' && IGNORE_FILE.test(node.text),
  );
}

/** A comment marks the element or block after it, or the text up to the next of those. */
export function isIgnored(node: Node): boolean {
  const siblings = node.parent?.children ?? [];
  const isText = ({ kind }: Node): boolean => ['text', 'interpolation', 'icu'].includes(kind);
  for (let index = siblings.indexOf(node) - 1; index >= 0; index--) {
    const before = siblings[index] as Node;
    if (before.kind === 'comment') return IGNORE.test(before.text);
    if (before.kind !== 'space' && !(isText(node) && isText(before))) return false;
  }
  return false;
}
