/** A route's `redirectTo`, with its paths made full. */
export interface Redirect {
  readonly from: string;
  readonly to: string;
  /** A relative redirect keeps the query, as in the router. */
  readonly isRelative: boolean;
}

/**
 * What one of our server routes tells the render that it leads to: to follow a redirect, or to
 * answer only if the address is a wrong one for a page.
 */
export type Instruction = Redirect | 'correct-only';

/** A server route's headers are all that a render gets of it. The render takes this one out. */
const HEADER = 'X-I18n-Store-Route';

export function instructionHeader(instruction: Instruction): Record<string, string> {
  return { [HEADER]: encodeURIComponent(JSON.stringify(instruction)) };
}

export function takeInstruction(response: ResponseInit): Instruction | undefined {
  const { headers } = response;
  if (!(headers instanceof Headers)) return undefined;
  const value = headers.get(HEADER);
  headers.delete(HEADER);
  return value ? (JSON.parse(decodeURIComponent(value)) as Instruction) : undefined;
}
