import type { Content, Unit } from '../catalogue';

/**
 * Whether a unit has a translation. A copy of the source that still has the state `new` is not one,
 * nor is an empty target that no state vouches for. A target that someone edited is one, even if
 * they left its state alone.
 */
export function isTranslated({ source, target, state }: Unit): boolean {
  if (!target) return false;
  if (state && state !== 'new') return true;
  const text = outline(target);
  if (!text) return !state && source?.length === 0;
  return !state || !source?.length || !text.includes(outline(source));
}

function outline(content: Content): string {
  return content.map((part) => (typeof part === 'string' ? part : `<${part.name}>`)).join('');
}
