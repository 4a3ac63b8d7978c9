import type { DictionaryFile } from './dictionary-file';

/** The comment that stands on the lines right above each key, which tells what the message is for. */
export function keyComments({ text, lines }: DictionaryFile): Map<string, string> {
  const comments = new Map<string, string>();
  if (!/^[ \t]*\/[/*]/m.test(text)) return comments;
  const rows = text.split('\n').map((row) => row.trim());
  for (const [key, line] of lines) {
    const above: string[] = [];
    for (let index = line - 2; /^(\/\/|\/\*|\*)/.test(rows[index] ?? ''); index--) {
      above.unshift(
        (rows[index] as string)
          .replace(/\*\/$/, '')
          .replace(/^(\/\/+|\/?\*+)/, '')
          .trim(),
      );
    }
    const comment = above.filter(Boolean).join(' ');
    if (comment) comments.set(key, comment);
  }
  return comments;
}
