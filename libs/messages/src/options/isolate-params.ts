import type { MessagePart } from '../parsing/message-part';

const FIRST_STRONG_ISOLATE = '\u2068';
const POP_ISOLATE = '\u2069';

/** Puts each printed param between Unicode's bidi isolates. */
export function isolateParams(parts: readonly MessagePart[]): MessagePart[] {
  return parts.flatMap((part): MessagePart[] => {
    if (typeof part === 'string' || part.type === '#') return [part];
    if (!part.branches) return [FIRST_STRONG_ISOLATE, part, POP_ISOLATE];
    const branches = [...part.branches].map(([name, body]) => [name, isolateParams(body)] as const);
    return [{ ...part, branches: new Map(branches) }];
  });
}
