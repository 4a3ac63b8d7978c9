import type { MessageParams } from './compiled-message';

/** Reads the param `name`, which may be a path. Like keys, params may be nested, dotted or both. */
export function paramReader(name: string): (params?: MessageParams | null) => unknown {
  // No deeper than a dictionary may be: each further segment would cost more than the one before.
  const segments = name.split('.', 100);
  const last = segments.pop() as string;
  return (params) => {
    let owner = params;
    let prefix = '';
    for (const segment of segments) {
      const child = member(owner, prefix + segment);
      if (child && typeof child === 'object') {
        owner = child;
        prefix = '';
      } else {
        prefix += `${segment}.`;
      }
    }
    const value = member(owner, prefix + last);
    return value === undefined ? member(params, name) : value;
  };
}

/** Getters of a class count as params; what every object inherits does not. */
function member(owner: MessageParams | null | undefined, name: string): unknown {
  const value = (owner as Record<string, unknown> | undefined)?.[name];
  return typeof value === 'function' || value === Object.prototype ? undefined : value;
}
