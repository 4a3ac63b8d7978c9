import { I18nError } from 'ngx-i18n-store/messages';
import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import { portablePath } from '../files/portable-path';
import { readTextFile } from '../files/text-file';
import { withoutMessages, type Proposal } from '../gate/proposal';
import type { DictionaryFile } from './dictionary-file';
import { isObject, parseJson } from './parse-json';

const CONFLICT = /^<{7}.*\r?\n([^]*?)(?:^\|{7}[^]*?)?^={7}\r?\n([^]*?)^>{7}.*\r?\n?/gm;

/**
 * JSON has no place for a state, so `i18n-store.review.json` lists the messages that await review.
 * Each is stored with its text: once someone edits the message, its mark no longer holds.
 */
export class ReviewMarks {
  private changed = false;
  private readonly added: Parameters<ReviewMarks['mark']>[] = [];

  private constructor(
    private readonly path: string,
    private readonly files: Map<string, Map<string, unknown>>,
  ) {}

  static async read(projectFolder: string): Promise<ReviewMarks> {
    const path = portablePath(projectFolder, 'i18n-store.review.json');
    if (!existsSync(path)) return new ReviewMarks(path, new Map());
    const { text } = await readTextFile(path);
    // After a conflict in git, a mark holds if either side has it.
    const sides = new Set(['$1', '$2'].map((side) => text.replace(CONFLICT, side)));
    const marks = new ReviewMarks(path, new Map());
    for (const side of sides) {
      for (const [name, texts] of Object.entries(filesIn(path, side))) {
        marks.files.set(
          name,
          new Map([...(marks.files.get(name) ?? []), ...Object.entries(texts ?? {})]),
        );
      }
    }
    marks.changed = !sides.has(text);
    return marks;
  }

  /** The marks as they are on the disk now, with those that this run has set. For the end of a long one. */
  async readAgain(): Promise<ReviewMarks> {
    const fresh = await ReviewMarks.read(posix.dirname(this.path));
    for (const [file, key, message] of this.added) fresh.mark(file, key, message);
    return fresh;
  }

  has(file: DictionaryFile, key: string): boolean {
    if (!this.files.size) return false;
    const marked = this.files.get(this.nameOf(file))?.get(key);
    return marked !== undefined && marked === file.messages.get(key);
  }

  mark(file: DictionaryFile, key: string, message: string): void {
    const name = this.nameOf(file);
    this.files.set(name, (this.files.get(name) ?? new Map()).set(key, message));
    this.added.push([file, key, message]);
    this.changed = true;
  }

  clear(file: DictionaryFile, key: string): void {
    if (this.files.size && this.files.get(this.nameOf(file))?.delete(key)) this.changed = true;
  }

  changes(): Proposal[] {
    if (!this.changed) return [];
    const marked = [...this.files].filter(([, marks]) => marks.size);
    const files = Object.fromEntries(marked.map(([name, m]) => [name, Object.fromEntries(m)]));
    const text = `${JSON.stringify({ version: 1, files }, null, 2)}\n`;
    return [
      withoutMessages({ path: this.path, bytes: marked.length ? Buffer.from(text) : undefined }),
    ];
  }

  private nameOf(file: DictionaryFile): string {
    return posix.relative(posix.dirname(this.path), file.path);
  }
}

function filesIn(path: string, text: string): Record<string, unknown> {
  const stored = parseJson({ path, text });
  if (isObject(stored) && stored['version'] === 1 && isObject(stored['files']))
    return stored['files'];
  const problem = `${path} is not a list of review marks of version 1. Restore or delete it.`;
  throw new I18nError('invalid-config', problem);
}
