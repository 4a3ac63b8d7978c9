import type { MessageParams, PlaceholderResolver } from './compiled-message';
import { KeyParam } from './key-param';
import { readParam } from './read-param';

/** Gives the text of a placeholder's value. `count` is what `#` stands for. */
export type Show = (
  value: unknown,
  params?: MessageParams | null,
  resolve?: PlaceholderResolver,
  count?: number,
) => string;

interface Placeholder {
  readonly name: string;
  readonly type: string;
  readonly raw: string;
  /** Whether its name may also be the key of another message. */
  readonly isKey: boolean;
  readonly show: Show;
}

/** A piece of a compiled message. It is data and not a closure, so that a message is few objects. */
export type Step = string | Placeholder;

export function renderSteps(
  steps: readonly Step[],
  params?: MessageParams | null,
  resolve?: PlaceholderResolver,
  count?: number,
): string {
  let text = '';
  for (const step of steps)
    text += typeof step === 'string' ? step : fill(step, params, resolve, count);
  return text;
}

function fill(
  { name, type, raw, isKey, show }: Placeholder,
  params?: MessageParams | null,
  resolve?: PlaceholderResolver,
  count?: number,
): string {
  // Only `#` has no name.
  const value = name ? readParam(params, name) : count;
  if (value === undefined) {
    const text = resolve?.(name, isKey);
    // A select has a branch for what it does not know, which reads better than its source.
    if (type !== 'select') return text ?? raw;
  }
  if (value instanceof KeyParam) return resolve?.(value.key, true) ?? value.key;
  return show(value, params, resolve, count);
}
