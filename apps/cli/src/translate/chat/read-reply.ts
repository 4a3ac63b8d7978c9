const NAME = String.raw`[\w.:-]`;
/** `"id": "…"`, with the end of the string vouched for by the next name or the end of the object. */
const MEMBER = new RegExp(
  String.raw`"(${NAME}+)"\s*:\s*("(?:[^"\\]|\\.)*")(?=\s*(?:\}|,\s*(?:\}|$|"${NAME}*(?:$|"\s*(?::|$)))))`,
  'gs',
);

/**
 * The strings of a model's reply, by their names. They are picked out one by one, since the JSON may
 * stand in prose or a code block, or be cut off. A name that has two different strings has none.
 */
export function readReply(reply: string): Map<string, string> {
  const messages = new Map<string, string>();
  const doubtful = new Set<string>();
  // Some models write their drafts into the reply, and some servers drop the tag that opens those.
  const final = reply.replace(/^\s*<think>(?![^]*<\/think>)[^]*|^(?!\s*[{`])[^]*?<\/think>/, '');
  let itemId: string | undefined;
  for (const [, name = '', literal = ''] of final.matchAll(MEMBER)) {
    const message = parseString(literal);
    // Some answer in the shape of the question, as a list of `{ "id": …, "translation": … }`.
    const id = name === 'translation' && itemId ? itemId : name;
    if (name === 'id') itemId = message;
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
