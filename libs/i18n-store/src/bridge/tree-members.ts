/** An assignment that treats `__proto__` as a name like any other. */
export function defineMember<T>(node: object, name: string, value: T): T {
  if (name === '__proto__') {
    const writable = { enumerable: true, writable: true, configurable: true };
    Object.defineProperty(node, name, { value, ...writable });
  } else {
    (node as Record<string, unknown>)[name] = value;
  }
  return value;
}

/** Turns each child whose keys are 0, 1, 2… into the array that it was before it was flattened. */
export function restoreArrays<T extends object>(node: T): T {
  for (const [name, child] of Object.entries(node)) {
    if (typeof child !== 'object' || !child) continue;
    const isList = Object.keys(restoreArrays(child)).every((key, index) => key === `${index}`);
    if (isList) defineMember(node, name, Object.values(child));
  }
  return node;
}
