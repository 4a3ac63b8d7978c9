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
  // JSON leaves out where a placeholder was read from.
  return a === b || JSON.stringify(a && joinParts(a)) === JSON.stringify(b && joinParts(b));
}
