import type { Tree } from '@angular-devkit/schematics';

/** A note for each line of a file that matches. */
export function noteLines(tree: Tree, path: string, pattern: RegExp, text: string): string[] {
  const lines = tree.read(path)?.toString().split(/\r?\n/) ?? [];
  return lines.flatMap((line, index) =>
    pattern.test(line) ? formatNote(`${path}:${index + 1}`, line, text) : [],
  );
}

/** With the code, because the Angular CLI may format the file and so move the line. */
export function formatNote(place: string, code: string, text: string): string {
  const MAX_CODE = 100;
  const [line = ''] = code.trim().split(/\r?\n/);
  return `${place}: \`${line.slice(0, MAX_CODE)}\`: ${text}`;
}
