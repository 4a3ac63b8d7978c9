import { I18nError } from 'ngx-i18n-store/messages';
import { existsSync } from 'node:fs';
import { portablePath } from '../files/portable-path';
import { readTextFile } from '../files/text-file';
import { propose, type Proposal } from '../gate/proposal';

const NAME = 'i18n-store.sources.txt';
const VERSION = 'version 1';
const HEAD = `# Which source text each translation was made for, as fingerprints of the two. Commit this file.
# If git reports a conflict in it, run "i18n-store merge", which reads both sides.
${VERSION}
`;

const ENTRY =
  /^([\w-]{8}) ([\w-]{8}) ("(?:[^"\\\p{Cc}]|[\x7f-\x9f]|\\["\\/bfnrt]|\\u[\da-f]{4})*")$/u;
const TITLE = /^\[(.+) from ([\w-]+)\]$/;
const TITLE_OR_MARKER = /^(?:\[.+\]|version .*|([<|=>])\1{6}(?: .*)?)$/gm;

/** That the translation of a key was made for a source text. Both texts are given as fingerprints. */
export interface Entry {
  readonly key: string;
  readonly source: string;
  readonly translation: string;
}

/** The dictionary that a section is about. */
export interface Section {
  /** From the project's folder. */
  readonly file: string;
  readonly sourceLanguage: string;
}

/**
 * The text of `i18n-store.sources.txt`. It has a section for each dictionary and a line for each
 * key, with no commas, so that git merges it wherever it can merge the dictionaries. A key may have
 * several lines, which is how both sides of a conflict are read.
 */
export class RecordFile {
  private isChanged = false;
  private hadConflict = false;
  /** The lines below each title. They are parsed on demand, since that takes ten times the room. */
  private readonly bodies = new Map<string, Buffer>();

  private constructor(
    readonly path: string,
    readonly exists: boolean,
    private readonly eol = '\n',
  ) {}

  static async read(projectFolder: string): Promise<RecordFile> {
    const path = portablePath(projectFolder, NAME);
    if (!existsSync(path)) return new RecordFile(path, false);
    const { text } = await readTextFile(path);
    const file = new RecordFile(path, true, text.includes('\r\n') ? '\r\n' : '\n');
    file.cut(text.replace(/[ \t]*\r\n?[ \t]*|[ \t]+\n[ \t]*|\n[ \t]+/g, '\n'));
    return file;
  }

  get sections(): Section[] {
    return [...this.bodies.keys()].map((title) => {
      const [, file = '', sourceLanguage = ''] = TITLE.exec(title) ?? [];
      return { file, sourceLanguage };
    });
  }

  entriesOf(section: Section): Entry[] {
    return linesOf(this.bodies.get(titleOf(section))).map((line) => {
      const [, source = '', translation = '', key] = ENTRY.exec(line) ?? [];
      if (!key) throw this.damaged(`It has a line that is no entry: ${line.slice(0, 60)}`);
      return { key: JSON.parse(key) as string, source, translation };
    });
  }

  /** Entries that only change their order leave the section as it is. */
  set(section: Section, entries: readonly Entry[]): void {
    const title = titleOf(section);
    const body = Buffer.from(printBody(entries));
    if (this.bodies.get(title)?.equals(body)) return;
    const [before, after] = [linesOf(this.bodies.get(title)), new Set(linesOf(body))];
    const isSame = before.length === after.size && before.every((line) => after.delete(line));
    // After a conflict the lines are printed anew, since their gaps are those of both sides.
    if (isSame && !this.hadConflict) return;
    if (entries.length) this.bodies.set(title, body);
    else this.bodies.delete(title);
    this.isChanged = true;
  }

  changes(): Proposal[] {
    if (!this.isChanged && !this.hadConflict) return [];
    const sections = [...this.bodies].sort(([a], [b]) => (a < b ? -1 : 1));
    const parts = [HEAD, ...sections.flatMap(([title, body]) => [`\n${title}\n`, body, '\n'])];
    const bytes = Buffer.concat(
      parts.map((part) => Buffer.from(`${part}`.replaceAll('\n', this.eol))),
    );
    return [propose({ path: this.path, bytes }, { holds: 'nothing', isBookkeeping: true })];
  }

  private cut(text: string): void {
    const [version] = /^version .*$/m.exec(text) ?? [];
    if (text.trim() && version?.trim() !== VERSION) {
      throw this.damaged(
        version ? `It is of ${version}, and not of version 1.` : 'It has no version.',
      );
    }
    let title: string | undefined;
    let titleBeforeConflict: string | undefined;
    let start = 0;
    const endBody = (end: number): void => {
      if (!title) return;
      const parts = [this.bodies.get(title) ?? '', text.slice(start, end)];
      this.bodies.set(title, Buffer.from(parts.join('\n').trim()));
    };
    for (const { 0: line, 1: marker, index } of text.matchAll(TITLE_OR_MARKER)) {
      endBody(index);
      start = index + line.length;
      if (marker) this.hadConflict = true;
      if (marker === '<') titleBeforeConflict = title;
      else if (marker === '=' || marker === '|') title = titleBeforeConflict;
      else if (TITLE.test(line)) title = line;
      else if (line.startsWith('['))
        throw this.damaged(`It has a title that names no file: ${line}`);
    }
    endBody(text.length);
  }

  private damaged(cause: string): I18nError {
    const remedy = 'Restore it from git. If you delete it, every translation counts as current.';
    return new I18nError('invalid-config', `Could not read ${this.path}. ${cause}\n${remedy}`);
  }
}

function titleOf({ file, sourceLanguage }: Section): string {
  return `[${file} from ${sourceLanguage}]`;
}

function linesOf(body: Buffer | undefined): string[] {
  return (body?.toString() ?? '')
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line && !line.startsWith('#'));
}

/** An empty line between branches keeps apart what nested JSON keeps apart, as git needs it. */
function printBody(entries: readonly Entry[]): string {
  const branchOf = (key = ''): string => key.slice(0, key.lastIndexOf('.') + 1);
  const lines = entries.map(({ key, source, translation }, index) => {
    const startsBranch = index > 0 && branchOf(key) !== branchOf(entries[index - 1]?.key);
    return `${startsBranch ? '\n' : ''}${source} ${translation} ${JSON.stringify(key)}`;
  });
  return lines.join('\n');
}
