import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** Writes files below a folder: text as it is, an object as JSON, a function as an edit. */
export function writeFiles(
  folder: string,
  files: Record<string, string | object | ((text: string) => string)>,
): void {
  for (const [name, content] of Object.entries(files)) {
    const path = join(folder, name);
    const value = typeof content === 'function' ? content(readFileSync(path, 'utf8')) : content;
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, typeof value === 'string' ? value : JSON.stringify(value));
  }
}
