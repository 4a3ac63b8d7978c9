import { isArray, isObject } from './type-guards';

/**
 * A copy of a tree with each leaf replaced. `change` also gets the leaf's dotted path below `path`.
 * A property whose leaf becomes `undefined` is left out.
 */
export function mapLeaves(
  node: unknown,
  change: (leaf: unknown, path: string) => unknown,
  path = '',
): unknown {
  if (!isObject(node)) return change(node, path);
  const below = (child: unknown, name: string | number): unknown =>
    mapLeaves(child, change, path ? `${path}.${name}` : `${name}`);
  if (isArray(node)) return node.map(below);
  return Object.fromEntries(
    Object.entries(node)
      .map(([name, child]) => [name, below(child, name)])
      .filter(([, child]) => child !== undefined),
  );
}
