import { literalSegment, type Segment } from './segments';

/** A path as routes write it, in parts: `['orders', ':id']`. */
export type Pattern = readonly string[];

export function toPattern(path: string): Pattern {
  const parts = path.normalize().split('/').filter(Boolean);
  // A pattern takes in what lies below it anyway.
  return parts.at(-1) === '**' ? parts.slice(0, -1) : parts;
}

export function isParam(part: string): boolean {
  return part.startsWith(':');
}

/** Whether a path starts as a pattern says. The empty pattern stands for the front page alone. */
export function fits(pattern: Pattern, segments: readonly Segment[]): boolean {
  if (!pattern.length) return !segments.length;
  if (pattern.length > segments.length) return false;
  return pattern.every((part, index) => isParam(part) || part === segments[index]?.text);
}

/** Sorts the longer pattern first, and of two as long the one that has a name where the other has a param. */
export function bySpecificity(a: Pattern, b: Pattern): number {
  const shape = (pattern: Pattern): string => pattern.map((part) => Number(isParam(part))).join('');
  return b.length - a.length || shape(a).localeCompare(shape(b));
}

/**
 * Rewrites the start of a path that fits `from` as `to` says. Matrix params stay with their param, or
 * go from the nth name to the nth name. It gives nothing if some would find no place.
 */
export function rewrite(
  segments: readonly Segment[],
  from: Pattern,
  to: Pattern,
): Segment[] | undefined {
  const names = segments.slice(0, from.length).filter((_, index) => !isParam(from[index] ?? ''));
  const start = to.map((part) =>
    isParam(part)
      ? (segments[from.indexOf(part)] ?? literalSegment(part))
      : literalSegment(part, names.shift()?.matrix),
  );
  return names.some(({ matrix }) => matrix)
    ? undefined
    : [...start, ...segments.slice(from.length)];
}
