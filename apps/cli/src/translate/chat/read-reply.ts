/** `"7": "…"`, with the end of the string vouched for by the next id or the end of the object. */
const MEMBER = /"(\d+)"\s*:\s*("(?:[^"\\]|\\.)*")(?=\s*(?:,\s*(?:"\d*(?:"|$)|\}|$)|\}))/gs;

/**
 * The messages of a model's reply, by id. They are picked out one by one, since the JSON may stand
 * in prose or a code block, or be cut off. An id that has two different messages has none.
 */
export function readReply(reply: string): Map<number, string> {
  const messages = new Map<number, string>();
  const doubtful = new Set<number>();
  // Some models write their drafts into the reply, and some servers drop the tag that opens those.
  const final = reply.replace(/^\s*<think>(?![^]*<\/think>)[^]*|^(?!\s*[{`])[^]*?<\/think>/, '');
  for (const [, digits, literal = ''] of final.matchAll(MEMBER)) {
    const id = Number(digits);
    const message = parseString(literal);
    if (message === undefined || message !== (messages.get(id) ?? message)) doubtful.add(id);
    else messages.set(id, message);
  }
  for (const id of doubtful) messages.delete(id);
  return messages;
}

function parseString(literal: string): string | undefined {
  try {
    return JSON.parse(literal.replace(/\r?\n/g, '\\n')) as string;
  } catch {
    return undefined;
  }
}
