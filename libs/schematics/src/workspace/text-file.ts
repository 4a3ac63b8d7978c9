import type { Tree } from '@angular-devkit/schematics';
import { isUtf8 } from 'node:buffer';

/** A file that is written back as it was read: same encoding, byte-order mark and line ends. */
export class TextFile {
  readonly text: string;
  readonly eol: string;
  private readonly encoding: 'utf8' | 'latin1';
  private readonly edits: { start: number; end: number; text: string }[] = [];

  constructor(
    readonly tree: Tree,
    readonly path: string,
  ) {
    const bytes = tree.read(path) ?? Buffer.alloc(0);
    this.encoding = isUtf8(bytes) ? 'utf8' : 'latin1';
    this.text = bytes.toString(this.encoding);
    this.eol = this.text.includes('\r\n') ? '\r\n' : '\n';
  }

  /** Replaces a range of the text as it was read. */
  splice(start: number, end: number, text: string): void {
    this.edits.push({ start, end, text: text.replace(/\r?\n/g, this.eol) });
  }

  save(): void {
    let text = '';
    let done = 0;
    for (const edit of this.edits.sort((a, b) => a.start - b.start)) {
      text += this.text.slice(done, edit.start) + edit.text;
      done = edit.end;
    }
    text += this.text.slice(done);
    if (text !== this.text) this.tree.overwrite(this.path, Buffer.from(text, this.encoding));
  }
}
