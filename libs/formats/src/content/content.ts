import type { Content, Placeholder } from '../catalogue';

/** Adds a part, keeping neighbouring text in one string and leaving out empty text. */
export function appendPart(content: (string | Placeholder)[], part: string | Placeholder): void {
  const last = content.at(-1);
  if (typeof part === 'string' && typeof last === 'string') content[content.length - 1] += part;
  else if (part !== '') content.push(part);
}

export function joinParts(parts: Content): Content {
  const content: (string | Placeholder)[] = [];
  for (const part of parts) appendPart(content, part);
  return content;
}

export function placeholdersOf(content: Content | undefined): Placeholder[] {
  return (content ?? []).filter((part) => typeof part !== 'string');
}

export function sameContent(a: Content | undefined, b: Content | undefined): boolean {
  if (a === b || !a || !b) return a === b;
  return sameParts(a, b) || sameParts(joinParts(a), joinParts(b));
}

function sameParts(a: Content, b: Content): boolean {
  return a.length === b.length && a.every((part, i) => samePart(part, b[i] ?? ''));
}

function samePart(a: string | Placeholder, b: string | Placeholder): boolean {
  if (typeof a === 'string' || typeof b === 'string') return a === b;
  return a.name === b.name && a.text === b.text && a.unitId === b.unitId;
}
